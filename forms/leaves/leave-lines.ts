import {
  creditLedger,
  distributionsOfLeave,
  isSabbatical,
} from '../../domain/academic/sabbaticals';
import { hasAcademicTitle, serviceOf } from '../../domain/academic/service';
import { academicYearOn, basisOn } from '../../domain/academic/terms';
import { formatDate, type CalendarDate } from '../../domain/calendar/dates';
import { summerOn } from '../../domain/mass/account-moves';
import { formatCount, formatPercent } from '../../domain/money/decimals';
import { settlementsOf } from '../../domain/pay/earnings/academic-settlement';
import { holds } from '../../domain/pay/earnings/stretches';
import { appointmentsOn, leaveOn } from '../../domain/record/employment';
import { ofKind, type Fact } from '../../domain/record/facts';
import type { ControlTables } from '../../domain/tables/control-tables';
import { SERVICE_COUNTS } from '../../domain/tables/leave-tables';
import { APPOINTMENT_SECTION, linesOf, shown, type LinesOfRecord } from '../record-line';
import { ACADEMIC_SECTION, describeBasis, describeService, describeSummer } from './academic-words';

const basisLines: LinesOfRecord = (facts, date, tables) =>
  (ofKind(facts, 'service-basis').length > 0 ? appointmentsOn(facts, date) : []).flatMap(
    ({ number }) => {
      const basis = basisOn(facts, number, date);
      return linesOf(`${APPOINTMENT_SECTION} ${number}`, {
        Basis: basis.isRecorded ? describeBasis(basis, date, tables) : '',
      });
    },
  );

function sabbaticalPay(facts: readonly Fact[], date: CalendarDate, tables: ControlTables): string {
  const leave = leaveOn(facts, date);
  return (leave && isSabbatical(leave, tables) ? distributionsOfLeave(facts, leave) : [])
    .filter((line) => holds(line, date))
    .map(
      ({ percent, payType, account, end }) =>
        `${formatPercent(percent)} as ${tables.describe('pay-types', payType, date)}, ` +
        `on ${tables.describe('accounts', account, date)}, through ${formatDate(end)}`,
    )
    .join('\n');
}

function settled(facts: readonly Fact[], date: CalendarDate): string {
  return settlementsOf(facts)
    .filter(({ effective }) => holds(academicYearOn(effective), date))
    .map(
      ({ appointment, effective, lastServiceDay = effective }) =>
        `Appointment ${appointment}, by service through ${formatDate(lastServiceDay)}`,
    )
    .join('\n');
}

export const leaveLines: LinesOfRecord = (facts, date, tables) => {
  const counts = serviceOf(facts, date, tables).map((service): [string, string] => [
    SERVICE_COUNTS[service.count],
    describeService(service),
  ]);
  const earnsCredit = appointmentsOn(facts, date).some(
    (held) =>
      hasAcademicTitle(held, tables) &&
      tables.open('academic-titles', held.title, date)?.earnsSabbatical,
  );
  const credit = creditLedger(facts, date, tables).at(-1)?.balance ?? (earnsCredit ? 0 : undefined);
  return [
    ...basisLines(facts, date, tables),
    ...linesOf(ACADEMIC_SECTION, {
      'Sabbatical credit': shown(credit, (balance) => formatCount(balance, 'credit')),
      'Sabbatical pay': sabbaticalPay(facts, date, tables),
      ...Object.fromEntries(counts),
      'Summer salary': ofKind(facts, 'summer-salary')
        .filter(({ end }) => date <= end)
        .map((summer) => describeSummer(summerOn(facts, summer, date), tables))
        .join('\n'),
      'Academic year settled': settled(facts, date),
    }).map((line) => ({ ...line, derived: true })),
  ];
};
