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
  /** The other units that it reached, to which a move does not end it. */
  units?: string[] | 'all';
  /** On a copy for a later appointment: the mass action with which it stands or falls. */
  source?: string;
}

/** Charges the rest of a summer salary, or of a sabbatical's supplement, to another account. */
export interface AccountMove {
  appointment: string;
  /** With `began`, the first day of that summer or leave, it says which pay is moved. */
  payType: string;
  began: CalendarDate;
  from: string;
  to: string;
}

/** These shapes are stored. */
export interface MassFacts {
  reduction: Reduction;
  'account-move': AccountMove;
}
