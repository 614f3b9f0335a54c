import type { PayBasis } from '../../domain/pay/earnings/stretches';
import type { Fact } from '../../domain/record/facts';
import type { Context } from '../edits';

/** For pricing salary from the record as it would be. */
export function payBasisOf(context: Context, added: Fact[] = []): PayBasis {
  const { employeeId: id = '', entries, facts, tables, today } = context;
  return {
    employee: { id, entries: [...entries] },
    facts: [...facts, ...added],
    payEntries: [],
    tables,
    payday: today,
  };
}
