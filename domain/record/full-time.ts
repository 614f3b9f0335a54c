import type { CalendarDate } from '../calendar/dates';
import { sum, type Decimal, type DecimalText } from '../money/decimals';
import { appointmentsOn } from './employment';
import type { Fact } from './facts';

const totalOn = (facts: readonly Fact[], date: CalendarDate): Decimal =>
  sum(appointmentsOn(facts, date).map(({ percent }) => percent));

/** The first day, however far ahead, on which a change would take a person past full time. */
export function firstDayOverFullTime(
  before: readonly Fact[],
  after: readonly Fact[],
): { date: CalendarDate; total: DecimalText } | undefined {
  // The total rises only on a day when an appointment or a percent begins.
  const date = after
    .filter(({ kind }) => kind === 'appointment' || kind === 'percent')
    .map(({ effective }) => effective)
    .sort()
    .find((day) => totalOn(after, day).gt(1) && totalOn(after, day).gt(totalOn(before, day)));
  return date === undefined ? undefined : { date, total: totalOn(after, date).toFixed(4) };
}
