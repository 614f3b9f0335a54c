import { academicYearOn } from '../../academic/terms';
import {
  addDays,
  earlier,
  later,
  LATEST_DATE,
  type CalendarDate,
  type Instant,
} from '../../calendar/dates';
import { ofKind, type Entry, type Fact, type FactKind } from '../../record/facts';
import { CUTTING_KINDS } from '../earnings/stretches';
import type { PayFile } from '../pay-context';
import type { PayEntry } from '../pay-items';
import type { Versions } from '../payment';

/** A committed document that may bear on pay for some days. */
export interface Cause {
  document: string;
  recordedAt: Instant;
  from: CalendarDate;
  through: CalendarDate;
  /** It changes which accounts pay, and not how much. */
  movesFunding: boolean;
}

type Records = Pick<PayFile, 'employee' | 'payEntries'>;

const BEARING_ON_PAY = new Set<FactKind>([
  ...CUTTING_KINDS,
  'hire',
  'cancellation',
  'student',
  'visa',
  'coverage',
  'summer-salary',
  'academic-settlement',
]);

const OF_FUNDING: FactKind[] = ['funding', 'work-study', 'account-move'];

const NOTHING_SEEN: Versions = { entries: 0, time: 0 };

/** The first and last day whose pay a fact bears on. */
export function daysReachedBy(fact: Fact, isUndone = false): [CalendarDate, CalendarDate] {
  switch (fact.kind) {
    case 'separation':
      // Vacation is paid out with the last day, the one before a separation takes effect.
      return [addDays(fact.effective, -1), LATEST_DATE];
    case 'leave':
      return [fact.effective, fact.return];
    case 'leave-change':
      // Once it is undone, the return may be any that the leave has had.
      return isUndone
        ? [fact.effective, LATEST_DATE]
        : [earlier(fact.was, fact.return), later(fact.was, fact.return)];
    case 'summer-salary':
      return [fact.effective, fact.end];
    default:
      return [fact.effective, LATEST_DATE];
  }
}

/** A change in a settled academic year can move the pay of any month in it. */
function withSettledYears(days: [CalendarDate, CalendarDate], entries: Entry[]): CalendarDate[] {
  const settled = entries
    .flatMap(({ facts }) => ofKind(facts, 'academic-settlement'))
    .map(({ effective }) => academicYearOn(effective))
    .filter(({ begin, end }) => days[0] <= end && begin <= days[1]);
  return [...days, ...settled.flatMap(({ begin, end }) => [begin, end])];
}

function causeOfEntry(entry: Entry, entries: Entry[]): Cause[] {
  const { document, recordedAt, rescinds } = entry;
  const undone = rescinds ? entries.find((each) => each.document === rescinds)?.facts : undefined;
  const facts = [...entry.facts, ...(undone ?? [])].filter(({ kind }) => BEARING_ON_PAY.has(kind));
  const soFar = entries.slice(0, entries.indexOf(entry) + 1);
  const days = facts
    .flatMap((fact) => withSettledYears(daysReachedBy(fact, !entry.facts.includes(fact)), soFar))
    .sort();
  const [from, through = LATEST_DATE] = [days[0], days.at(-1)];
  const movesFunding = facts.every(({ kind }) => OF_FUNDING.includes(kind));
  return from === undefined ? [] : [{ document, recordedAt, from, through, movesFunding }];
}

/** A new transaction waits for its own cycle, and changes nothing that was paid. */
function causeOfTime({ document, recordedAt, items, rescinds, paidFrom }: PayEntry): Cause[] {
  const dates = items
    .filter(({ item }) => item !== 'transaction' || rescinds !== undefined)
    .map((item) => (item.item === 'day' ? item.date : (item.periodEnd ?? paidFrom)))
    .filter((date) => date !== undefined)
    .sort();
  const [from, through] = [dates[0], paidFrom ? LATEST_DATE : dates.at(-1)];
  return from && through ? [{ document, recordedAt, from, through, movesFunding: false }] : [];
}

/** Those recorded after the versions given, in order. */
export function causesSince({ employee, payEntries }: Records, seen = NOTHING_SEEN): Cause[] {
  const { entries } = employee;
  return [
    ...entries.slice(seen.entries).flatMap((entry) => causeOfEntry(entry, entries)),
    ...payEntries.filter(({ sequence = Infinity }) => sequence > seen.time).flatMap(causeOfTime),
  ].sort((first, second) => first.recordedAt.localeCompare(second.recordedAt));
}

/** The first day whose pay may not be settled. For most people it is none, or still to be paid. */
export function reachOf(file: Records & Pick<PayFile, 'posted'>): CalendarDate | undefined {
  const { reviewed } = file.posted;
  return [
    reviewed?.unsettledFrom,
    ...causesSince(file, reviewed).map(({ from }) => from),
  ].sort()[0];
}
