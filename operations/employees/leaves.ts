import {
  creditLedger,
  distributionsWithSabbaticals,
  isSabbatical,
  type CreditLine,
  type PaidDistribution,
} from '../../domain/academic/sabbaticals';
import { hasBeenAcademic, serviceOf, type Service } from '../../domain/academic/service';
import type { Actor } from '../../domain/access/users';
import { LATEST_DATE, type CalendarDate } from '../../domain/calendar/dates';
import { summerOn } from '../../domain/mass/account-moves';
import { total, type DecimalText } from '../../domain/money/decimals';
import {
  partYearOf,
  reckoningOf,
  settlementsOf,
  type Reckoning,
  type Settlement,
} from '../../domain/pay/earnings/academic-settlement';
import { linesOfSummer } from '../../domain/pay/earnings/summer-salary';
import {
  allAppointments,
  byEffectiveDate,
  changesOfLeave,
  type Appointment,
  type DatedLeave,
} from '../../domain/record/employment';
import { documentOf, factsOf, ofKind, type FactOf } from '../../domain/record/facts';
import { reviewDatesOn, type ReviewDates } from '../../domain/record/review-dates';
import type { System } from '../system';
import { readRecord, type RecordView } from './records';

type Documented<Item> = Item & { document?: string };

export interface LeaveHistory extends Documented<DatedLeave> {
  changes: Documented<{ was: CalendarDate; return: CalendarDate }>[];
}

/** One person's leaves and academic standing. It is all worked out from the job, and none is personal. */
export interface LeavesView extends ReviewDates {
  view: RecordView;
  leaves: LeaveHistory[];
  isAcademic: boolean;
  credit: Documented<CreditLine>[];
  service: Service[];
  /** For someone with a sabbatical on record. */
  distributions: PaidDistribution[];
  summers: Documented<FactOf<'summer-salary'> & { amount: DecimalText }>[];
  settled: Documented<{ settlement: Settlement; reckoning: Reckoning }>[];
  /** On 9/12, ended in mid-year, and not settled. */
  unsettled: Appointment[];
}

function leaveHistories({ employee, record }: RecordView): LeaveHistory[] {
  const facts = factsOf(employee.entries);
  return record.leaves.map((leave) => {
    const fact = ofKind(facts, 'leave').findLast(({ effective }) => effective === leave.begin);
    const changes = (fact ? changesOfLeave(facts, fact) : []).map((change) => ({
      was: change.was,
      return: change.return,
      document: documentOf(employee, change),
    }));
    return { ...leave, document: documentOf(employee, fact), changes };
  });
}

export async function readLeaves(
  system: System,
  actor: Actor,
  id: string,
  when: { asOf?: string } = {},
): Promise<LeavesView> {
  const view = await readRecord(system, actor, id, when);
  const { employee, record, words } = view;
  const [{ asOf }, { tables }] = [record, words];
  const facts = factsOf(employee.entries);
  const basis = { employee, facts, payEntries: [], tables, payday: asOf };
  const appointments = allAppointments(facts, LATEST_DATE);
  const settled = settlementsOf(facts).flatMap((settlement) => {
    const reckoning = reckoningOf(settlement, basis);
    return reckoning ? { settlement, reckoning, document: documentOf(employee, settlement) } : [];
  });
  const sabbaticals = record.leaves.filter((leave) => isSabbatical(leave, tables));
  return {
    view,
    ...reviewDatesOn(facts, asOf),
    leaves: leaveHistories(view),
    isAcademic: hasBeenAcademic(facts, asOf, tables),
    credit: creditLedger(facts, asOf, tables).map((line) => ({
      ...line,
      document: documentOf(employee, line.fact),
    })),
    service: serviceOf(facts, asOf, tables),
    distributions: (sabbaticals.length > 0 ? appointments : []).flatMap((held) =>
      distributionsWithSabbaticals(facts, held, tables),
    ),
    summers: byEffectiveDate(ofKind(facts, 'summer-salary')).map((summer) => ({
      ...summerOn(facts, summer, asOf),
      amount: total(linesOfSummer(summer, basis, { begin: summer.effective, end: summer.end })),
      document: documentOf(employee, summer),
    })),
    settled,
    unsettled: appointments.filter(
      (held) =>
        partYearOf(facts, held) &&
        !settled.some(({ settlement }) => settlement.appointment === held.number),
    ),
  };
}
