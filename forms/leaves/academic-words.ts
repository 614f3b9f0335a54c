import type { Service } from '../../domain/academic/service';
import type { Basis } from '../../domain/academic/terms';
import { formatDate, type CalendarDate } from '../../domain/calendar/dates';
import { formatCount, formatPercent } from '../../domain/money/decimals';
import type { FactOf } from '../../domain/record/facts';
import { SERVICE_BASES } from '../../domain/record/leave-facts';
import type { ControlTables } from '../../domain/tables/control-tables';

export const ACADEMIC_SECTION = 'Academic service';

export function describeBasis(
  { basis, calendar }: Basis,
  date: CalendarDate,
  tables: ControlTables,
): string {
  return basis === 'fiscal'
    ? SERVICE_BASES[basis]
    : `${SERVICE_BASES[basis]}\n${tables.nameOf('academic-calendars', calendar, date)}`;
}

export function describeService({ served, unit, limit, extension }: Service): string {
  return (
    (limit === undefined ? formatCount(served, unit) : `${served} of ${formatCount(limit, unit)}`) +
    (extension > 0 ? `, with an extension of ${extension}` : '')
  );
}

export function describeSummer(summer: FactOf<'summer-salary'>, tables: ControlTables): string {
  const { effective, end, percent, method, account } = summer;
  return (
    `${formatPercent(percent)} by the ${method}, ${formatDate(effective)} to ${formatDate(end)}, ` +
    `on ${tables.describe('accounts', account, effective)}`
  );
}
