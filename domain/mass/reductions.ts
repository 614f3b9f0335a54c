import { inForce, type CalendarDate } from '../calendar/dates';
import { Decimal, type DecimalText } from '../money/decimals';
import type { Appointment } from '../record/employment';
import { ofKind, type Fact, type FactOf, type Rate } from '../record/facts';
import type { ControlTables } from '../tables/control-tables';

export function unitOf(
  title: string,
  date: CalendarDate,
  tables: ControlTables,
): string | undefined {
  return tables.row('titles', title, date)?.values.unit?.toUpperCase();
}

export function reductionsOf(facts: readonly Fact[], number: string): FactOf<'reduction'>[] {
  return ofKind(facts, 'reduction').filter(({ appointment }) => appointment === number);
}

/** The reduction that cuts an appointment's pay on a date, if one does. */
export function reductionOn(
  facts: readonly Fact[],
  { number, title }: Pick<Appointment, 'number' | 'title'>,
  date: CalendarDate,
  tables: ControlTables,
): FactOf<'reduction'> | undefined {
  const found = inForce(reductionsOf(facts, number), date);
  if (found === undefined || found.payTypes.length === 0 || date > (found.end ?? date)) {
    return undefined;
  }
  const { units = [] } = found;
  const isStillReached =
    title === found.title ||
    units === 'all' ||
    [found.unit, ...units].includes(unitOf(title, date, tables));
  return isStillReached ? found : undefined;
}

export function lessPercent(amount: Decimal | DecimalText, percent: DecimalText = '0'): Decimal {
  return new Decimal(1).minus(percent).times(amount);
}

/** To the cent a year, or to four places an hour, like every rate. */
export function reducedRate({ annualRate, hourlyRate }: Rate, percent: DecimalText): Rate {
  return {
    annualRate: annualRate && lessPercent(annualRate, percent).toFixed(2),
    hourlyRate: hourlyRate && lessPercent(hourlyRate, percent).toFixed(4),
  };
}
