import { Decimal, isZero } from '../../money/decimals';
import type { Schedule } from '../../record/codes';
import { ofKind } from '../../record/facts';
import { PAY_TYPE } from '../../tables/earning-tables';
import type { PayException } from '../exceptions';
import { rowFor, type PayContext } from '../pay-context';
import { referenceTo } from '../payment';
import type { Period } from '../periods';
import { settlementPay } from './academic-settlement';
import { salaryPay, supplementPay } from './appointment-pay';
import { leaveUsedBy } from './dated-hours';
import type { Earning, Worth } from './earning';
import {
  isLeaveInSalary,
  keyedPay,
  lateHours,
  namesItsDays,
  priceFraction,
  type Keyed,
} from './keyed-pay';
import { recurringPay } from './recurring-pay';
import { isReported, reportedTime, type ReportedTime } from './reported-time';
import { holds, workdaysOf, type Stretch } from './stretches';
import { summerSalary } from './summer-salary';
import { payByTheWeek, reportedTimePay, timeIn } from './time-pay';

const isPositive = ({ appointment }: Stretch): boolean => appointment.time === 'positive';

function exceptionsOf(number: string, time: ReportedTime, stretches: Stretch[]): PayException[] {
  if (!isReported(time)) {
    return stretches.some(isPositive) ? [{ kind: 'no-time', about: `appointment ${number}` }] : [];
  }
  if (time.totals !== undefined) {
    return stretches.length > 0 ? [] : [{ kind: 'blocked-time', about: time.totals.document }];
  }
  const blocked = time.days
    .map(({ date }) => date)
    .filter((date) => !stretches.some((stretch) => holds(stretch, date)));
  return blocked.length > 0 ? [{ kind: 'blocked-time', about: blocked.join(', ') }] : [];
}

/** Positive time that a roster gives as a fraction of the period. */
function fractionPay(
  context: PayContext,
  period: Period,
  { totals }: ReportedTime,
  stretches: Stretch[],
): Earning[] {
  const positive = stretches.filter(isPositive);
  const [first] = positive;
  if (totals?.time === undefined || first === undefined) {
    return [];
  }
  const parts = positive.map((stretch) => ({ stretch, weight: workdaysOf(stretch) }));
  return [
    {
      code: 'TX',
      payType: PAY_TYPE.regular,
      appointment: first.appointment.number,
      ...period,
      ...priceFraction(new Decimal(totals.time), period, parts, PAY_TYPE.regular),
      row: referenceTo(rowFor(context, 'pay-types', PAY_TYPE.regular)),
      document: totals.document,
      parts,
    },
  ];
}

/**
 * What the context's period is worth on one schedule: appointment pay, recurring pay and reported
 * time. It reads the record, the time and the tables, and no balance.
 */
export function worthOfPeriod(context: PayContext, schedule: Schedule): Worth {
  const period = { begin: context.begin, end: context.end };
  const time = timeIn(context, schedule, period);
  const earnings = [
    ...salaryPay(context, period, time.stretches),
    ...supplementPay(context, period, time.stretches),
    ...summerSalary(context, schedule, period),
    ...settlementPay(context, schedule, period),
    ...reportedTimePay(context, time),
    ...recurringPay(context, time.stretches),
  ];
  const exceptions: PayException[] = [];
  const terms = ofKind(context.facts, 'appointment').filter((each) => each.schedule === schedule);
  for (const number of new Set(terms.map(({ appointment }) => appointment))) {
    const reported = reportedTime(context.payEntries, number, period);
    const own = time.stretches.filter(({ appointment }) => appointment.number === number);
    earnings.push(...fractionPay(context, period, reported, own));
    exceptions.push(...exceptionsOf(number, reported, own));
  }
  return { period, earnings, leaveUsed: leaveUsedBy(time.hours), exceptions };
}

/** What one transaction is worth, at the rates of its own period. It reads no balance. */
export function worthOfTransaction(context: PayContext, keyed: Keyed): Worth {
  const { transaction, document, type, period } = keyed;
  const { code, account } = transaction;
  const hours = lateHours(context, keyed);
  const own = namesItsDays(transaction) ? [] : [keyedPay(context, keyed)];
  const used = own.flatMap((each) =>
    each.hours === undefined ? [] : [{ type, hours: new Decimal(each.hours), document }],
  );
  const earnings = isLeaveInSalary(keyed) ? [] : [...own, ...payByTheWeek(context, keyed, hours)];
  return {
    period,
    earnings: earnings
      .filter(({ amount }) => !isZero(amount))
      .map((earning) => ({ ...earning, code, document, account })),
    leaveUsed: leaveUsedBy([...hours, ...used]),
    exceptions: [],
  };
}
