import { formatDate } from '../../domain/calendar/dates';
import { formatMoney, isZero, rounded, type DecimalText } from '../../domain/money/decimals';
import type { Fact, FactOf } from '../../domain/record/facts';
import type { Context, Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { date, fraction, money, tableCode, text } from '../fields/value-fields';
import { defineForm } from '../form';
import { chargesAnOpenAccount, isLessThanTheSalary } from '../pay-record/recurring-pay';
import { changesSomething, hasOneShare } from '../pay-record/shared-edits';
import {
  APPOINTMENT_CHOICE_EDITS,
  appointmentField,
  chosenAppointment,
  departmentOfChoice,
  endsAfterItBegins,
  openingAppointment,
} from '../personnel/chosen-appointment';
import { closedCode } from '../personnel/findings';
import { yearlyWorth } from '../personnel/rate-findings';
import { APPOINTMENT_SECTION } from '../record-line';
import { staysWithinTheRange, STIPEND_PAY, stipendOn } from './stipend-edits';

const fields = {
  appointment: appointmentField,
  effective: date({ label: 'Pay begin', help: 'A part of a period is paid by its workdays.' }),
  end: optional(date({ label: 'Pay end', help: 'Blank if it lasts as long as the appointment.' })),
  amount: optional(
    money({ label: 'Monthly amount', help: 'Give this or a percent. Zero stops a stipend.' }),
  ),
  percent: optional(
    fraction({
      label: 'Percent of pay',
      help: 'Such as 5%.',
      meaning:
        "Of a month's pay in this appointment on the first day. It becomes a fixed amount, which a later raise does not change.",
    }),
  ),
  dutiesTitle: optional(
    tableCode(
      {
        label: 'Title whose duties are taken on',
        help: "Pay with the stipend is checked against this title's range. Blank is the person's own.",
      },
      'titles',
    ),
  ),
  account: optional(
    tableCode({ label: 'Account', help: "Blank follows the appointment's funding." }, 'accounts'),
  ),
  reason: optional(text({ label: 'Reason', help: 'The added duties, for the reviewer.' })),
};
type Values = ValuesOf<typeof fields>;

function monthlyOf(values: Values, context: Context): DecimalText | undefined {
  const { amount, percent = '0' } = values;
  const held = chosenAppointment(values, context);
  return held && hasOneShare(values)
    ? (amount ?? rounded(yearlyWorth(held).times(held.percent).times(percent).dividedBy(12)))
    : undefined;
}

function stipendFacts(values: Values, context: Context): Fact[] {
  const { effective, end, account } = values;
  const appointment = chosenAppointment(values, context)?.number;
  const amount = monthlyOf(values, context);
  return appointment === undefined ||
    [hasOneAmount, endsAfterItBegins].some(({ check }) => check(values, context))
    ? []
    : [
        {
          kind: 'recurring-pay',
          effective,
          appointment,
          payType: STIPEND_PAY,
          amount,
          end,
          account,
        },
      ];
}

function running(values: Values, context: Context): FactOf<'recurring-pay'> | undefined {
  const held = chosenAppointment(values, context);
  return held && stipendOn(context.facts, held, values.effective);
}

const hasOneAmount: Edit<Values> = {
  number: 1125,
  severity: 'reject',
  check: (values, context) => {
    if (!hasOneShare(values)) {
      return { field: 'amount', message: 'Give a monthly amount or a percent, one of the two.' };
    }
    const message =
      'This comes to nothing, and there is no stipend to stop. Give a monthly amount.';
    return isZero(monthlyOf(values, context) ?? '1') && !running(values, context)
      ? { field: 'amount', message }
      : undefined;
  },
};

const usesOpenCodes: Edit<Values> = {
  number: 1126,
  severity: 'reject',
  check: ({ dutiesTitle, effective, amount = '1' }, { tables }) => {
    const title = { field: 'dutiesTitle', table: 'titles', noun: 'title' } as const;
    const type = { field: '', table: 'pay-types', noun: 'pay type', value: STIPEND_PAY } as const;
    return [
      dutiesTitle ? closedCode({ ...title, value: dutiesTitle }, effective, tables) : undefined,
      isZero(amount) ? undefined : closedCode(type, effective, tables),
    ].flatMap((finding) => finding ?? []);
  },
};

const replacesNoOther: Edit<Values> = {
  number: 1127,
  severity: 'warning',
  check: (values, context) => {
    const { amount, effective } = running(values, context) ?? {};
    if (!amount || !effective || isZero(monthlyOf(values, context) ?? '0')) {
      return undefined;
    }
    const message =
      `This replaces the stipend of ${formatMoney(amount)} a month from ${formatDate(effective)}, ` +
      'which does not resume. To pay both, give their sum.';
    return { field: 'amount', message };
  },
};

export const stipend = defineForm({
  id: 'stipend',
  title: 'Stipend',
  help: 'A monthly amount beside the rate, for added or higher duties. It does not change the rate.',
  subject: 'employee',
  functionCodes: ['STPD'],
  changesSections: [APPOINTMENT_SECTION],
  fields,
  dateField: 'effective',
  prefill: (context, number) => {
    const { held, choice } = openingAppointment(context, number);
    const { amount, end, account } =
      (held && stipendOn(context.facts, held, choice.effective)) ?? {};
    return { ...choice, amount, end, account };
  },
  edits: [
    ...APPOINTMENT_CHOICE_EDITS,
    endsAfterItBegins,
    hasOneAmount,
    usesOpenCodes,
    chargesAnOpenAccount,
    isLessThanTheSalary,
    staysWithinTheRange(monthlyOf),
    replacesNoOther,
    changesSomething(stipendFacts),
  ],
  department: departmentOfChoice,
  actionCodes: (values, context) => [running(values, context) ? '50' : '26'],
  changes: stipendFacts,
});
