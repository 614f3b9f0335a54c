import type { CalendarDate } from '../domain/calendar/dates';
import type { Fact } from '../domain/record/facts';
import type { ControlTables } from '../domain/tables/control-tables';

/** One labelled value of a record, in words. A value may run over several lines. */
export interface RecordLine {
  section: string;
  label: string;
  value: string;
  /** It follows from other lines, so a change in it is no change of its own. */
  derived?: boolean;
  /** Where a section lists several of a kind, what its form opens on to change this one. */
  item?: string;
}

/** One part of a record in words, as of a date. */
export type LinesOfRecord = (
  facts: readonly Fact[],
  date: CalendarDate,
  tables: ControlTables,
) => RecordLine[];

export const IDENTITY_SECTION = 'Identity';

/** Each has its number after this. */
export const APPOINTMENT_SECTION = 'Appointment';

/** In the order shown. */
export const PAY_SECTIONS = {
  coverage: 'Retirement, FICA and benefits',
  withholding: 'Withholding',
  payment: 'How pay is sent',
  deductions: 'Deductions',
  health: 'Health coverage',
  orders: 'Garnishment orders',
  repayment: 'Overpayments',
  recurringPay: 'Pay by agreement',
  citizenship: 'Citizenship and study',
  balances: 'Balances',
  yearToDate: 'Year to date',
  opening: 'Brought in from an earlier system',
  adjustments: 'Adjustments to date',
} as const;

/** In the order shown. */
export const PERSON_SECTIONS = {
  license: 'Licenses and certificates',
  honor: 'Honors',
  award: 'Awards',
  'background-check': 'Background checks',
  employerFields: 'Employer-defined fields',
  notes: 'Notes',
  photo: 'Photo',
} as const;

const PERSONAL_SECTIONS: string[] = [
  ...Object.values(PAY_SECTIONS).filter((section) => section !== PAY_SECTIONS.recurringPay),
  PERSON_SECTIONS['background-check'],
  PERSON_SECTIONS.employerFields,
  PERSON_SECTIONS.notes,
  PERSON_SECTIONS.photo,
];

export function isPersonalLine({ section, label }: Pick<RecordLine, 'section' | 'label'>): boolean {
  return (
    PERSONAL_SECTIONS.includes(section) ||
    (section === IDENTITY_SECTION && !/name|Suffix|Email/.test(label))
  );
}

export type Labelled = Record<string, string | undefined>;

/** What has no value has no line. */
export function linesOf(section: string, labelled: Labelled): RecordLine[] {
  return Object.entries(labelled).flatMap(([label, value]) =>
    value ? [{ section, label, value }] : [],
  );
}

export function shown<Value>(value: Value | undefined, format: (value: Value) => string): string {
  return value === undefined ? '' : format(value);
}
