import { byMonth, workdaysInMonthOf } from '../../academic/terms';
import { accountOn, sidePayOfSummer } from '../../mass/account-moves';
import { Decimal, isZero } from '../../money/decimals';
import type { Schedule } from '../../record/codes';
import { documentOf, ofKind, type FactOf } from '../../record/facts';
import { SUMMER_PAY_TYPE } from '../../tables/leave-tables';
import { rowFor } from '../pay-context';
import { referenceTo } from '../payment';
import { overlapOf, type Period } from '../periods';
import { slicesOf, type Slice } from './appointment-pay';
import { cents, figure, totalOf, type Earning } from './earning';
import {
  asPaidFor,
  hourlyRateOf,
  hoursInAYear,
  stretchesIn,
  workdaysOf,
  type PayBasis,
  type Stretch,
} from './stretches';

type Summer = FactOf<'summer-salary'>;

const SUMMER_DAYS_IN_A_MONTH = 19;

/** The workdays that earn one month's rate. */
function daysInAMonth({ method }: Summer, { begin }: Period): number {
  return method === 'day' ? SUMMER_DAYS_IN_A_MONTH : workdaysInMonthOf(begin);
}

/** How many months' rate it pays in all. */
export function monthsOfSummer(summer: Summer): Decimal {
  return totalOf(byMonth({ begin: summer.effective, end: summer.end }), (days) =>
    new Decimal(workdaysOf(days)).dividedBy(daysInAMonth(summer, days)),
  )
    .times(summer.percent)
    .toDecimalPlaces(4);
}

function annualRateOf(stretch: Stretch): Decimal {
  const { annualRate } = stretch.appointment;
  return new Decimal(annualRate ?? hourlyRateOf(stretch).times(hoursInAYear(stretch)));
}

function payOf(slice: Slice, summer: Summer, basis: PayBasis): Earning {
  const [first] = slice;
  const { appointment, account, percent, serviceMonths } = summer;
  const annualRate = annualRateOf(first);
  const workdays = totalOf(slice, workdaysOf);
  const monthDays = daysInAMonth(summer, first);
  return {
    code: 'AU',
    payType: SUMMER_PAY_TYPE,
    appointment,
    begin: first.begin,
    end: (slice.at(-1) ?? first).end,
    amount: cents(
      annualRate
        .times(percent)
        .times(workdays)
        .dividedBy(serviceMonths * monthDays),
    ),
    formula: 'summer-salary',
    inputs: {
      annualRate: figure(annualRate),
      serviceMonths: String(serviceMonths),
      percent,
      workdays: workdays.toFixed(),
      monthDays: String(monthDays),
    },
    row: referenceTo(rowFor(basis, 'pay-types', SUMMER_PAY_TYPE)),
    document: documentOf(basis.employee, summer),
    parts: slice.map((stretch) => ({
      stretch,
      weight: workdaysOf(stretch),
      account: accountOn(basis.facts, sidePayOfSummer(summer), stretch.begin),
    })),
    account,
  };
}

/** One line for each month and rate. It is for work of its own, so no leave stops or lessens it. */
export function linesOfSummer(
  summer: Summer,
  basis: PayBasis,
  span: Period,
  schedule?: Schedule,
): Earning[] {
  const days = overlapOf({ begin: summer.effective, end: summer.end }, span);
  return (days ? byMonth(days) : [])
    .flatMap((month) =>
      slicesOf(
        stretchesIn(basis, month, [])
          .filter(({ appointment }) => appointment.number === summer.appointment)
          .filter(({ appointment }) => appointment.schedule === (schedule ?? appointment.schedule))
          .map((stretch) => asPaidFor(stretch, SUMMER_PAY_TYPE)),
        (before, next) => annualRateOf(before).eq(annualRateOf(next)),
      ),
    )
    .map((slice) => payOf(slice, summer, basis))
    .filter(({ amount }) => !isZero(amount));
}

export function summerSalary(basis: PayBasis, schedule: Schedule, period: Period): Earning[] {
  return ofKind(basis.facts, 'summer-salary').flatMap((summer) =>
    linesOfSummer(summer, basis, period, schedule),
  );
}
