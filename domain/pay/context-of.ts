import { earlier, later } from '../calendar/dates';
import { coverageOn } from '../record/coverage';
import { primaryAppointment, spellsOf } from '../record/employment';
import { factsOf } from '../record/facts';
import { serviceBeginOn } from '../record/layoffs';
import { factOn } from '../record/record';
import { balancesOf } from './balances';
import type { PayContext, PayFile, PayRun } from './pay-context';
import { payEntriesInForce } from './pay-items';

export function contextOf(run: PayRun, file: PayFile): PayContext {
  const { schedule, end, payday, tables } = run;
  const facts = factsOf(file.employee.entries);
  const primary = primaryAppointment(facts, end);
  if (primary === undefined) {
    throw new Error('The record has no appointment.');
  }
  // A leaver's last pay is covered as their last day was.
  const coveredOn = later(primary.begin, earlier(end, primary.lastDay ?? end));
  // Spreading these and then adding keys takes V8 several times as long.
  return Object.assign({}, run, file, {
    facts,
    payEntries: payEntriesInForce(file.payEntries),
    balances: balancesOf(facts, file.posted, payday),
    primary,
    taxSchedule: schedule === 'XX' ? primary.schedule : schedule,
    isOwnCycle: schedule === primary.schedule,
    // Someone whose hire was rescinded has no spell, and may still have a debt.
    hireDate: serviceBeginOn(facts, end) ?? spellsOf(facts)[0]?.begin ?? primary.begin,
    state: factOn(facts, 'tax-state', payday)?.state ?? tables.employer(payday).state,
    coverage: coverageOn(facts, coveredOn, tables, file.posted),
  });
}
