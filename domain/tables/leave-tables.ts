import type { DecimalText } from '../money/decimals';

export const SERVICE_COUNTS = {
  'eight-year': 'Toward the eight-year limit',
  'state-funds': 'On state funds at more than half time',
  'unit-18': 'In Unit 18 titles',
  'teaching-assistant': 'As a teaching assistant',
} as const;
export type ServiceCount = keyof typeof SERVICE_COUNTS;

/** The one that counts for an academic appointment with no basis on record. */
export const STANDARD_CALENDAR = 'STANDARD';

export const SUMMER_PAY_TYPE = 'OLN';
export const SUPPLEMENT_PAY_TYPE = 'SLS';

/** An academic year runs from July, and takes the version in force on its first day. */
export interface AcademicCalendar {
  name: string;
  /** Three quarters or two semesters, with their days of service written `MM-DD`. */
  terms: { name: string; serviceBegins: string; serviceEnds: string }[];
  /** The first of the nine months in which 9/9 is paid, from 7 to 10. */
  firstOfNineMonths: number;
}

/** The code is a title's. */
export interface AcademicTitle {
  name: string;
  earnsSabbatical: boolean;
  /** Sabbatical credit stops growing at this many years' worth. */
  mostYearsOfCredit?: number;
  count?: ServiceCount;
  /** The state fund, for the count that goes by it. */
  fund?: string;
  limitInYears?: number;
}

/** The code is a leave type's. */
export interface SabbaticalType {
  name: string;
  /** For one quarter or semester at full salary. */
  creditsPerTerm: DecimalText;
  payType: string;
}

export interface LeaveTables {
  'academic-calendars': AcademicCalendar;
  'academic-titles': AcademicTitle;
  'sabbatical-types': SabbaticalType;
}
