import type { CalendarDate } from '../calendar/dates';
import type { DecimalText } from '../money/decimals';

/** A temporary cut in pay. It stands beside the rate, which it never changes. */
export interface Reduction {
  appointment: string;
  percent: DecimalText;
  /** Those that it cuts. With none left, pay is restored. */
  payTypes: string[];
  /** Its first day, which tells it from another reduction. */
  began: CalendarDate;
  end?: CalendarDate;
  /** As they were when it began. It lapses on a move to a title of another bargaining unit. */
  title: string;
  unit?: string;
}

/** These shapes are stored. */
export interface MassFacts {
  reduction: Reduction;
}
