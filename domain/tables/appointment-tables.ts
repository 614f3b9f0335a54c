import type { DecimalText } from '../money/decimals';
import type { AppointmentType, Schedule, TimeReporting } from '../record/codes';
import type { ServiceBasis } from '../record/leave-facts';

export interface SalaryStep {
  step: DecimalText;
  annualRate?: DecimalText;
  hourlyRate?: DecimalText;
}

/** The code is a title's. */
export interface SalaryRange {
  name: string;
  annualMinimum?: DecimalText;
  annualMaximum?: DecimalText;
  hourlyMinimum?: DecimalText;
  hourlyMaximum?: DecimalText;
  steps?: SalaryStep[];
}

/** The code is a bargaining unit's, or `OTHER_UNITS`. */
export interface LayoffRule {
  name: string;
  noticeDays: number;
  temporaryMonths: number;
  recallMonths: number;
  rehireMonths: number;
}

export const OTHER_UNITS = 'other';

/** Answers for the hire form, under its own field names. */
export interface HireTemplate {
  name: string;
  department?: string;
  title?: string;
  titleName?: string;
  type?: AppointmentType;
  step?: DecimalText;
  annualRate?: DecimalText;
  hourlyRate?: DecimalText;
  percent?: DecimalText;
  schedule?: Schedule;
  time?: TimeReporting;
  exempt?: boolean;
  leaveCode?: string;
  basis?: ServiceBasis;
  calendar?: string;
  funding?: { account: string; percent: DecimalText }[];
}

export interface AppointmentTables {
  'salary-ranges': SalaryRange;
  'layoff-rules': LayoffRule;
  'hire-templates': HireTemplate;
}
