import type { CalendarDate } from '../../domain/calendar/dates';
import type { Fact, FactOf } from '../../domain/record/facts';
import { SERVICE_BASES } from '../../domain/record/leave-facts';
import type { ControlTables } from '../../domain/tables/control-tables';
import type { Finding } from '../edits';
import { optional } from '../fields/field';
import { choice, tableCode } from '../fields/value-fields';
import { closedCode } from '../personnel/findings';

export const basisFields = {
  basis: choice(
    {
      label: 'Basis',
      help: 'The months of service, and the months over which they are paid.',
      meaning:
        'On 9/12 a twelfth of the annual rate is paid each month from July, ahead of the service, so the year is settled when someone leaves. On 9/9 a ninth is paid in each of nine months, and nothing in the summer.',
    },
    SERVICE_BASES,
  ),
  calendar: optional(
    tableCode(
      {
        label: 'Academic calendar',
        help: 'Blank keeps the present one, which is the standard one at first.',
      },
      'academic-calendars',
    ),
  ),
};

/** As a form that opens an appointment asks them. */
export const newBasisFields = {
  basis: optional({
    ...basisFields.basis,
    help: 'Only for an academic appointment. Blank pays twelfths, and settles nothing by itself.',
  }),
  calendar: { ...basisFields.calendar, help: 'Only with a basis. Blank is the standard one.' },
};

/** A fiscal year has no calendar. */
export function basisFact({ calendar, ...fact }: Omit<FactOf<'service-basis'>, 'kind'>): Fact {
  return { kind: 'service-basis', ...fact, ...(fact.basis !== 'fiscal' && { calendar }) };
}

export function closedCalendar(
  value: string | undefined,
  date: CalendarDate,
  tables: ControlTables,
): Finding | undefined {
  const code = {
    field: 'calendar',
    table: 'academic-calendars',
    noun: 'academic calendar',
  } as const;
  return value === undefined ? undefined : closedCode({ ...code, value }, date, tables);
}
