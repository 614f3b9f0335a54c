import type { CalendarDate } from '../calendar/dates';
import type { DecimalText } from '../money/decimals';

export const LAYOFF_TYPES = { temporary: 'Temporary', indefinite: 'Indefinite' } as const;
export type LayoffType = keyof typeof LAYOFF_TYPES;

/** The job as it stood when the layoff was filed. */
export interface Layoff {
  type: LayoffType;
  /** The number of the appointment. */
  job: string;
  noticeDate: CalendarDate;
  /** Of full time. Less than the appointment's percent is a reduction in time. */
  percent: DecimalText;
  title: string;
  department: string;
  unit?: string;
  annualRate?: DecimalText;
  hourlyRate?: DecimalText;
  /** The first day back from a temporary layoff. */
  return?: CalendarDate;
}

export interface Right {
  begin: CalendarDate;
  end: CalendarDate;
  /** Without an end, the right is terminated. */
  suspension?: { begin: CalendarDate; end?: CalendarDate; reason: string };
}

export interface Rights {
  /** To the same title in the same department. */
  recall?: Right;
  /** To preference for other openings. */
  rehire?: Right;
}

/** These shapes are stored. One `key` joins a layoff, its rights and its recall. */
export interface AppointmentFacts {
  /** A step that comes with a rate. It replaces the one that came with the funding. */
  step: { appointment: string; step?: DecimalText };
  /** Takes effect on the first day laid off. Other facts of its entry stop the pay. */
  layoff: { key: string } & Layoff;
  'layoff-rights': { key: string } & Rights;
  /** Takes effect on the first day back. */
  recall: { key: string };
}
