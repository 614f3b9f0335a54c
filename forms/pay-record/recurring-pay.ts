import { LATEST_DATE, type CalendarDate } from '../../domain/calendar/dates';
import { formatMoney, isZero, rounded } from '../../domain/money/decimals';
import { eachInForce, type Fact, type FactOf } from '../../domain/record/facts';
import { staysWithinTheRange, STIPEND_PAY } from '../appointments/stipend-edits';
import type { Context, Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { date, money, tableCode } from '../fields/value-fields';
import { defineForm } from '../form';
import {
  APPOINTMENT_CHOICE_EDITS,
  appointmentField,
  chosenAppointment,
  departmentOfChoice,
  endsAfterItBegins,
  openingAppointment,
} from '../personnel/chosen-appointment';
import { closedCode, unusableAccount } from '../personnel/findings';
import { yearlyWorth } from '../personnel/rate-findings';
import { PAY_SECTIONS } from '../record-line';
import { itemOfRecurringPay } from './pay-lines';
import { changesSomething } from './shared-edits';

const fields = {
  appointment: appointmentField,
  effective: date({ label: 'Pay begin' }),
  payType: tableCode({ label: 'Pay type (DOS)' }, 'pay-types'),
  amount: optional(
    money({
      label: 'Monthly amount',
      help: 'Zero stops it. Blank, for a type with a table by years of service.',
    }),
  ),
  end: optional(date({ label: 'Pay end', help: 'Blank if it lasts as long as the appointment.' })),
  account: optional(
    tableCode({ label: 'Account', help: "Blank follows the appointment's funding." }, 'accounts'),
  ),
};
type Values = ValuesOf<typeof fields>;

const stops = ({ amount = '1' }: { amount?: string }): boolean => isZero(amount);

function runningOn(date: CalendarDate, { facts }: Context): FactOf<'recurring-pay'>[] {
  return eachInForce(facts, 'recurring-pay', date).filter(
    (pay) => !stops(pay) && (pay.end ?? LATEST_DATE) >= date,
  );
}

function recurringFacts(values: Values, context: Context): Fact[] {
  const appointment = chosenAppointment(values, context)?.number;
  return appointment === undefined || endsAfterItBegins.check(values, context)
    ? []
    : [{ kind: 'recurring-pay', ...values, appointment }];
}

const isPaidAsAnAmount: Edit<Values> = {
  number: 330,
  severity: 'reject',
  check: (values, { tables }) => {
    const { payType: value, effective } = values;
    const type = tables.open('pay-types', value, effective);
    if (type === undefined) {
      const code = { field: 'payType', table: 'pay-types', noun: 'pay type', value } as const;
      return stops(values) && tables.has('pay-types', value)
        ? undefined
        : closedCode(code, effective, tables);
    }
    const message = `${tables.describe('pay-types', value, effective)} is not paid as a set amount. Pick a type such as a stipend.`;
    return type.automatic || !['amount', 'non-cash'].includes(type.method)
      ? { field: 'payType', message }
      : undefined;
  },
};

const hasAnAmount: Edit<Values> = {
  number: 331,
  severity: 'reject',
  check: ({ payType, amount, effective }, { tables }) => {
    const type = tables.open('pay-types', payType, effective);
    const message = 'This pay type has no table by years of service. Give the monthly amount.';
    return type && amount === undefined && !type.byService?.length
      ? { field: 'amount', message }
      : undefined;
  },
};

export const chargesAnOpenAccount: Edit<Omit<Values, 'payType'>> = {
  number: 403,
  severity: 'reject',
  check: (values, { tables }) =>
    values.account === undefined || stops(values)
      ? undefined
      : unusableAccount('account', values.account, values.effective, tables),
};

export const isLessThanTheSalary: Edit<Omit<Values, 'payType'>> = {
  number: 332,
  severity: 'warning',
  check: (values, context) => {
    const held = chosenAppointment(values, context);
    const monthly = held && yearlyWorth(held).dividedBy(12);
    if (monthly === undefined || monthly.isZero() || monthly.gte(values.amount ?? 0)) {
      return undefined;
    }
    const message = `This is more than a month at the full-time rate, ${formatMoney(rounded(monthly))}. Check that it is a monthly figure.`;
    return { field: 'amount', message };
  },
};

export const recurringPay = defineForm({
  id: 'recurring-pay',
  title: 'Recurring pay',
  help: 'Longevity pay, an allowance or any other amount by agreement, paid every month beside the rate.',
  subject: 'employee',
  functionCodes: ['STIP'],
  changesSections: [PAY_SECTIONS.recurringPay],
  showsRecord: true,
  fields,
  dateField: 'effective',
  prefill: (context, item) => {
    const pay = runningOn(context.today, context).find((each) => itemOfRecurringPay(each) === item);
    const { payType, amount, end, account } = pay ?? {};
    return {
      ...openingAppointment(context, pay?.appointment).choice,
      payType,
      amount,
      end,
      account,
    };
  },
  edits: [
    ...APPOINTMENT_CHOICE_EDITS,
    endsAfterItBegins,
    isPaidAsAnAmount,
    hasAnAmount,
    chargesAnOpenAccount,
    isLessThanTheSalary,
    staysWithinTheRange<Values>(({ payType, amount }) =>
      payType === STIPEND_PAY ? amount : undefined,
    ),
    changesSomething(recurringFacts),
  ],
  department: departmentOfChoice,
  actionCodes: (values, context) => {
    const number = chosenAppointment(values, context)?.number;
    const isRunning = runningOn(values.effective, context).some(
      ({ appointment, payType }) => appointment === number && payType === values.payType,
    );
    return [isRunning ? '50' : '26'];
  },
  changes: recurringFacts,
});
