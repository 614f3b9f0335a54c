import { formatDate } from '../../domain/calendar/dates';
import { formatPercent } from '../../domain/money/decimals';
import type { Fact } from '../../domain/record/facts';
import { firstDayOverFullTime } from '../../domain/record/full-time';
import type { Context, Edit } from '../edits';

/** A sentence on the first day that a change takes a person past full time, if it does. */
export function pastFullTime(before: readonly Fact[], after: readonly Fact[]): string | undefined {
  const over = firstDayOverFullTime(before, after);
  return (
    over &&
    `On ${formatDate(over.date)} the appointments would add up to ${formatPercent(over.total)}.`
  );
}

/** `factsOf` gives nothing where another edit will reject the answers. */
export function staysWithinFullTime<Values>(
  factsOf: (values: Values, context: Context) => Fact[],
  field = 'percent',
): Edit<Values> {
  return {
    number: 609,
    severity: 'reject',
    check: (values, context) => {
      const over = pastFullTime(context.facts, [...context.facts, ...factsOf(values, context)]);
      return over ? { field, message: `${over} Keep them within full time.` } : undefined;
    },
  };
}
