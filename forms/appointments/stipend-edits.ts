import type { CalendarDate } from '../../domain/calendar/dates';
import {
  Decimal,
  formatMoney,
  isZero,
  rounded,
  type DecimalText,
} from '../../domain/money/decimals';
import type { Appointment } from '../../domain/record/employment';
import { eachInForce, type Fact, type FactOf } from '../../domain/record/facts';
import { annualMaximumOf } from '../../domain/tables/salary-ranges';
import type { Context, Edit, Finding } from '../edits';
import { chosenAppointment, type AppointmentChoice } from '../personnel/chosen-appointment';
import { yearlyWorth } from '../personnel/rate-findings';
import { hasEndedBefore, isAbout } from './job-change';

export const STIPEND_PAY = 'STP';

/** The stipend that an appointment pays on a date. It has one at a time. */
export function stipendOn(
  facts: readonly Fact[],
  held: Appointment,
  date: CalendarDate,
): FactOf<'recurring-pay'> | undefined {
  return eachInForce(facts, 'recurring-pay', date).find(
    (pay) =>
      isAbout(pay, held) &&
      pay.payType === STIPEND_PAY &&
      !hasEndedBefore(pay, date) &&
      !isZero(pay.amount ?? '0'),
  );
}

export function stipendGoesOn(
  facts: readonly Fact[],
  held: Appointment,
  date: CalendarDate,
): Finding | undefined {
  const amount = stipendOn(facts, held, date)?.amount;
  const message = `A stipend of ${formatMoney(amount ?? '0')} a month goes on after this. If it should stop, file a stipend of zero.`;
  return amount === undefined ? undefined : { field: '', message };
}

/** The rate and the stipend are both taken at full time, as the range is. */
export function staysWithinTheRange<Values extends AppointmentChoice & { dutiesTitle?: string }>(
  monthlyOf: (values: Values, context: Context) => DecimalText | undefined,
): Edit<Values> {
  return {
    number: 1124,
    severity: 'warning',
    check: (values, context) => {
      const { effective, dutiesTitle } = values;
      const { tables } = context;
      const held = chosenAppointment(values, context);
      const monthly = monthlyOf(values, context);
      if (held === undefined || monthly === undefined || isZero(monthly)) {
        return undefined;
      }
      const title = dutiesTitle ?? held.title;
      const maximum = annualMaximumOf(title, effective, tables);
      const time = isZero(held.percent) ? '1' : held.percent;
      const total = new Decimal(monthly).times(12).dividedBy(time).plus(yearlyWorth(held));
      if (maximum === undefined || total.toDecimalPlaces(2).lte(maximum)) {
        return undefined;
      }
      const message =
        `With the stipend, pay comes to ${formatMoney(rounded(total))} a year at full time. That is ` +
        `above the maximum of ${tables.describe('titles', title, effective)}, ` +
        `${formatMoney(maximum)}. Check the amount.`;
      return { field: 'amount', message };
    },
  };
}
