import type { CalendarDate } from '../calendar/dates';
import type { DecimalText } from '../money/decimals';
import type { ServiceCount } from '../tables/leave-tables';

export const SERVICE_BASES = {
  '9/12': 'Academic year, paid over twelve months (9/12)',
  '9/9': 'Academic year, paid over nine months (9/9)',
  fiscal: 'Fiscal year',
} as const;
export type ServiceBasis = keyof typeof SERVICE_BASES;

export const SUMMER_METHODS = {
  month: "By the month: a whole calendar month pays one month's rate",
  day: "By the day: each workday pays 1/19 of a month's rate",
} as const;

/** Pay on top of a part-paid sabbatical, from another account. */
export interface Supplement {
  account: string;
  /** Of regular salary. */
  share: DecimalText;
}

/** A quarter or a semester of one year. `begin` and `end` are those of its pay period. */
export interface Term {
  name: string;
  begin: CalendarDate;
  end: CalendarDate;
  service: { begin: CalendarDate; end: CalendarDate };
}

/** These shapes are stored. */
export interface LeaveFacts {
  /** An extension or an early return. It is dated on the first day of the leave that it changes. */
  'leave-change': { return: CalendarDate; was: CalendarDate };
  /** `calendar` is an academic calendar. A fiscal year has none. */
  'service-basis': { appointment: string; basis: ServiceBasis; calendar?: string };
  /** One of the two. A balance is that at the end of its day. */
  'sabbatical-credit': { balance?: number; adjustment?: number; reason: string };
  /** `served` is the count through its day. Both figures are in the person's own unit. */
  'academic-service': { key: ServiceCount; served?: number; extension?: number };
  'summer-salary': {
    appointment: string;
    end: CalendarDate;
    percent: DecimalText;
    account: string;
    method: keyof typeof SUMMER_METHODS;
    /** The months of service that the annual rate pays for: 9, or 11 on a fiscal year. */
    serviceMonths: number;
  };
  /** It is dated on the last day on pay status, and keeps the terms as the calendar then gave them. */
  'academic-settlement': {
    appointment: string;
    terms: Term[];
    lastServiceDay?: CalendarDate;
    /** The months before this day were paid by another system, and are never priced again. */
    paidHereFrom: CalendarDate;
    /** What was overpaid in those months, which the same document adds to the balance owed. */
    carried: DecimalText;
  };
}
