import { NINE_MONTHS, nineMonthsOn } from '../../academic/terms';
import { addDays, daysBetween, inForce, type CalendarDate } from '../../calendar/dates';
import { datesIn, workdaysIn } from '../../calendar/weekdays';
import { reducedRate, reductionOn } from '../../mass/reductions';
import { Decimal, sum, type DecimalText } from '../../money/decimals';
import {
  appointmentsOn,
  leavesOf,
  payTypeOfLeave,
  type Appointment,
  type DatedLeave,
} from '../../record/employment';
import { documentOf, type Fact, type FactKind, type FactOf } from '../../record/facts';
import type { Supplement } from '../../record/leave-facts';
import type { ShiftCode } from '../../tables/earning-tables';
import { HOURS_A_YEAR } from '../../tables/salary-ranges';
import { rowFor, type PayContext } from '../pay-context';
import { PERIODS_A_YEAR, type Period } from '../periods';

/** What pay is priced from. Balances are no part of it. */
export type PayBasis = Pick<PayContext, 'employee' | 'facts' | 'payEntries' | 'tables' | 'payday'>;

/** Days on pay status in one appointment, through which nothing that bears on pay changes. */
export interface Stretch extends Period {
  appointment: Appointment;
  /** A paid leave of absence. */
  leaveType?: string;
  leaveBegin?: CalendarDate;
  /** Of pay, on part-paid leave. */
  share?: DecimalText;
  /** That of salary during the leave. */
  payType?: string;
  supplements?: Supplement[];
  /** On a 9/9 basis, the months of that academic year in which salary is paid. */
  nineMonths?: Period;
  shift?: ShiftCode;
  banksOvertime?: boolean;
  award?: FactOf<'work-study'>;
  reduction?: FactOf<'reduction'>;
  /** The one that set the rate. */
  document?: string;
}

export const HOURS_IN_A_WORKDAY = 8;
export const DAYS_IN_52_WEEKS = 364;

export const CUTTING_KINDS = new Set<FactKind>([
  'separation',
  'appointment',
  'rate',
  'percent',
  'funding',
  'leave',
  'leave-change',
  'service-basis',
  'work-schedule',
  'work-study',
  'recurring-pay',
  'reduction',
  'account-move',
]);

function cutsIn(facts: readonly Fact[], { begin, end }: Period): CalendarDate[] {
  const cuts = new Set([begin]);
  const cut = (date: CalendarDate): void => {
    if (begin < date && date <= end) cuts.add(date);
  };
  for (const fact of facts) {
    if (!CUTTING_KINDS.has(fact.kind)) continue;
    cut(fact.effective);
    if (fact.kind === 'leave' || fact.kind === 'leave-change') cut(fact.return);
    if ('end' in fact && fact.end !== undefined) cut(addDays(fact.end, 1));
  }
  return [...cuts].sort();
}

function factOfAppointment<Kind extends 'rate' | 'work-schedule' | 'work-study'>(
  facts: readonly Fact[],
  kind: Kind,
  number: string,
  date: CalendarDate,
): Extract<Fact, { kind: Kind }> | undefined {
  const own = facts.filter(
    (fact): fact is Extract<Fact, { kind: Kind }> =>
      fact.kind === kind && 'appointment' in fact && fact.appointment === number,
  );
  return inForce(own, date);
}

export function stretchOf(
  basis: PayBasis,
  appointment: Appointment,
  { begin, end }: Period,
  leave?: DatedLeave,
): Stretch {
  const { employee, facts, tables } = basis;
  const work = factOfAppointment(facts, 'work-schedule', appointment.number, begin);
  const award = factOfAppointment(facts, 'work-study', appointment.number, begin);
  const shiftCode = work?.shiftCode;
  return {
    begin,
    end,
    appointment,
    leaveType: leave?.type,
    leaveBegin: leave?.begin,
    share: leave && (leave.share ?? tables.row('leave-types', leave.type, begin)?.values.share),
    payType: leave && payTypeOfLeave(leave),
    supplements: leave?.supplements,
    nineMonths: nineMonthsOn(facts, appointment, begin, tables),
    shift: shiftCode === undefined ? undefined : rowFor(basis, 'shift-codes', shiftCode).values,
    banksOvertime: work?.banksOvertime,
    award: award !== undefined && begin <= award.end ? award : undefined,
    reduction: reductionOn(facts, appointment, begin, tables),
    document: documentOf(employee, factOfAppointment(facts, 'rate', appointment.number, begin)),
  };
}

/** Those of every appointment, in date order. Days off pay status have none. */
export function stretchesIn(
  basis: PayBasis,
  span: Period,
  leaves = leavesOf(basis.facts),
): Stretch[] {
  const cuts = cutsIn(basis.facts, span);
  const stretches: Stretch[] = [];
  cuts.forEach((begin, position) => {
    const leave = leaves.find((each) => each.begin <= begin && begin < each.return);
    if (leave?.paid === false) return;
    const next = cuts[position + 1];
    const end = next === undefined ? span.end : addDays(next, -1);
    for (const appointment of appointmentsOn(basis.facts, begin)) {
      stretches.push(stretchOf(basis, appointment, { begin, end }, leave));
    }
  });
  return stretches;
}

/** The percent that a temporary reduction takes off one pay type. */
export function reductionIn({ reduction }: Stretch, payType: string): DecimalText | undefined {
  return reduction?.payTypes.includes(payType) ? reduction.percent : undefined;
}

/** The stretch at the rate that one pay type is paid at. */
export function asPaidFor(stretch: Stretch, payType: string): Stretch {
  const { appointment } = stretch;
  const percent = reductionIn(stretch, payType);
  return percent === undefined
    ? stretch
    : { ...stretch, appointment: { ...appointment, ...reducedRate(appointment, percent) } };
}

/** The periods over which an annual rate is paid. */
export function periodsInAYear({ appointment, nineMonths }: Stretch): number {
  return nineMonths ? NINE_MONTHS : PERIODS_A_YEAR[appointment.schedule];
}

export function holds({ begin, end }: Period, date: CalendarDate): boolean {
  return begin <= date && date <= end;
}

export function workdaysOf({ begin, end }: Period): number {
  return workdaysIn(begin, end);
}

export function daysOf({ begin, end }: Period): number {
  return daysBetween(begin, end) + 1;
}

/** How far a date is into a cycle of days that repeats from an anchor, before it as after. */
export function dayInCycle(date: CalendarDate, anchor: CalendarDate, days: number): number {
  return ((daysBetween(anchor, date) % days) + days) % days;
}

/** Eight hours a workday, or the hours of a shift code's pattern. */
export function fullTimeHours(span: Period, shift: ShiftCode | undefined): Decimal {
  if (shift === undefined) {
    return new Decimal(HOURS_IN_A_WORKDAY * workdaysOf(span));
  }
  const pattern = shift.pattern.split(' ');
  return sum(
    datesIn(span.begin, span.end).map(
      (date) => pattern[dayInCycle(date, shift.anchor, pattern.length)] ?? '0',
    ),
  );
}

/** A salary on a shift code pays for the pattern's hours: 2,912 a year at 56 a week. */
export function hoursInAYear({ shift }: Stretch): Decimal {
  const pattern = shift?.pattern.split(' ');
  return pattern === undefined
    ? new Decimal(HOURS_A_YEAR)
    : sum(pattern).times(DAYS_IN_52_WEEKS).dividedBy(pattern.length);
}

export function hourlyRateOf(stretch: Stretch): Decimal {
  const { annualRate = 0, hourlyRate } = stretch.appointment;
  return hourlyRate === undefined
    ? new Decimal(annualRate).dividedBy(hoursInAYear(stretch))
    : new Decimal(hourlyRate);
}
