import { addDays } from '../../calendar/dates';
import { accountOn, sidePayOfSupplement } from '../../mass/account-moves';
import { Decimal, isZero, rounded } from '../../money/decimals';
import { PAY_TYPE } from '../../tables/earning-tables';
import { SUPPLEMENT_PAY_TYPE } from '../../tables/leave-tables';
import { rowFor } from '../pay-context';
import { referenceTo } from '../payment';
import type { Period } from '../periods';
import { figure, totalOf, type Earning, type Part } from './earning';
import {
  asPaidFor,
  fullTimeHours,
  holds,
  periodsInAYear,
  reductionIn,
  workdaysOf,
  type PayBasis,
  type Stretch,
} from './stretches';

/** Stretches that run on at one rate, percent and pay status. Funding never cuts one. */
export type Slice<Each extends Stretch = Stretch> = [Each, ...Each[]];

export const payTypeOf = ({ payType }: Stretch): string => payType ?? PAY_TYPE.regular;

function runsOn(before: Stretch, next: Stretch): boolean {
  return (
    addDays(before.end, 1) === next.begin &&
    before.appointment.annualRate === next.appointment.annualRate &&
    before.appointment.hourlyRate === next.appointment.hourlyRate &&
    before.appointment.percent === next.appointment.percent &&
    before.share === next.share &&
    periodsInAYear(before) === periodsInAYear(next) &&
    payTypeOf(before) === payTypeOf(next)
  );
}

export function slicesOf<Each extends Stretch>(
  stretches: Each[],
  continues: (before: Each, next: Each) => boolean,
): Slice<Each>[] {
  const slices: Slice<Each>[] = [];
  for (const stretch of stretches) {
    const { number } = stretch.appointment;
    const slice = slices.findLast(([first]) => first.appointment.number === number);
    const before = slice?.at(-1);
    if (slice && before && continues(before, stretch)) slice.push(stretch);
    else slices.push([stretch]);
  }
  return slices;
}

function payOf(slice: Slice, period: Period, basis: PayBasis): Earning {
  const [first] = slice;
  const { appointment, share, begin, document } = first;
  const { end } = slice.at(-1) ?? first;
  const { annualRate, hourlyRate = '0', percent } = appointment;
  const time = share === undefined ? new Decimal(percent) : new Decimal(percent).times(share);
  const hoursOf = (stretch: Stretch): Decimal => fullTimeHours(stretch, stretch.shift);
  const scheduled = totalOf(slice, hoursOf);
  const hours = scheduled.times(time);
  const type = rowFor(basis, 'pay-types', payTypeOf(first));
  const [periods, workdays, periodWorkdays] = [
    periodsInAYear(first),
    workdaysOf({ begin, end }),
    workdaysOf(period),
  ];
  const isHourly = annualRate === undefined;
  const reduction = reductionIn(first, type.code);
  return {
    code: 'AU',
    payType: type.code,
    appointment: appointment.number,
    begin,
    end,
    hours: figure(hours),
    amount: rounded(
      isHourly
        ? hours.times(hourlyRate)
        : time
            .times(annualRate)
            .times(workdays)
            .dividedBy(periods * periodWorkdays),
    ),
    formula: isHourly ? 'scheduled-hours' : 'salary',
    inputs: isHourly
      ? { rate: hourlyRate, scheduled: figure(scheduled), percent, share, reduction }
      : {
          annualRate,
          periods: String(periods),
          percent,
          workdays: String(workdays),
          periodWorkdays: String(periodWorkdays),
          share,
          reduction,
        },
    row: referenceTo(type),
    document,
    parts: slice.map((stretch) => ({
      stretch,
      weight: isHourly ? hoursOf(stretch) : workdaysOf(stretch),
    })),
  };
}

/** Exception time (AU): one line for each slice of the period. */
export function salaryPay(basis: PayBasis, period: Period, stretches: Stretch[]): Earning[] {
  const automatic = stretches
    .filter(({ appointment }) => appointment.time === 'exception')
    .filter(({ nineMonths, begin }) => nineMonths === undefined || holds(nineMonths, begin))
    .map((stretch) => asPaidFor(stretch, payTypeOf(stretch)));
  return slicesOf(automatic, runsOn)
    .map((slice) => payOf(slice, period, basis))
    .filter(({ amount }) => !isZero(amount));
}

/** A sabbatical's supplement is a further share of the same salary, on an account of its own. */
export function supplementPay(basis: PayBasis, period: Period, stretches: Stretch[]): Earning[] {
  const supplements = new Set(stretches.flatMap((stretch) => stretch.supplements ?? []));
  return [...supplements].flatMap((supplement) => {
    const { account, share } = supplement;
    const own = stretches
      .filter((stretch) => stretch.supplements?.includes(supplement))
      .map((stretch) => ({ ...stretch, share, payType: SUPPLEMENT_PAY_TYPE }));
    const charged = (part: Part): Part => {
      const { appointment, begin, leaveBegin = begin } = part.stretch;
      const pay = sidePayOfSupplement(supplement, leaveBegin, appointment.number);
      return { ...part, account: accountOn(basis.facts, pay, begin) };
    };
    return salaryPay(basis, period, own).map((line) => ({
      ...line,
      account,
      parts: line.parts.map(charged),
      hours: undefined,
    }));
  });
}
