import { MASS_ACTIONS } from '../../domain/mass/mass-actions';
import { formatMoney, formatPercent, rounded } from '../../domain/money/decimals';
import { appointmentsOn } from '../../domain/record/employment';
import { eachInForce } from '../../domain/record/facts';
import type { Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { checkbox, fraction, money } from '../fields/value-fields';
import { fromPayday, hasOneShare } from '../pay-record/shared-edits';
import { closedDeduction, takesSomething, type Share } from '../personnel/payroll-edits';
import { deductionFields } from '../personnel/payroll-fields';
import { yearlyWorth } from '../personnel/rate-findings';
import { individualLines } from './individual-lines';
import { defineMassAction, type Proposal, type RowEdit, type Subject } from './mass-action';
import { selectedJobs, SELECTION_EDITS, ROSTER_SECTIONS, selectionFields } from './selection';

const fields = {
  effective: fromPayday,
  code: deductionFields.code,
  amount: optional(money({ label: 'New monthly amount', help: 'Zero stops the deduction.' })),
  percent: optional(fraction({ label: 'Or new percent of gross', help: 'Such as 1.5%.' })),
  oldAmount: optional(
    money({
      label: 'Only those who now pay',
      help: 'For one tier of a deduction, such as one kind of parking permit.',
    }),
  ),
  starts: optional(
    checkbox({
      label: 'Also start it for those who do not have it',
      help: 'Otherwise only those who have it are listed.',
    }),
  ),
  ...selectionFields,
  rows: individualLines({
    amount: optional(money({ label: 'Their own monthly amount', help: 'Zero stops it for them.' })),
    percent: optional(fraction({ label: 'Or their own percent', help: 'Of gross pay.' })),
  }),
};
type Values = ValuesOf<typeof fields>;

function describeShare(share: Share): string {
  if (!takesSomething(share)) {
    return 'None';
  }
  const { amount, percent = '0' } = share;
  return amount === undefined
    ? `${formatPercent(percent)} of gross`
    : `${formatMoney(amount)} a month`;
}

function newShareOf({ line, values }: Subject<Values>): Share {
  const { amount, percent } = line && hasOneShare(line) ? line : values;
  return { amount, percent };
}

function propose(subject: Subject<Values>): Proposal | undefined {
  const { values, facts, date: effective, line } = subject;
  const { code, oldAmount, starts } = values;
  const held = eachInForce(facts, 'deduction', effective).find((each) => each.code === code);
  const hasIt = held !== undefined && (held.fromTable === true || takesSomething(held));
  if (hasIt ? oldAmount !== undefined && held.amount !== oldAmount : !starts) {
    return undefined;
  }
  const before = held?.fromTable ? 'By years of service' : describeShare(held ?? {});
  if (held?.fromTable && !line) {
    return { before, note: "The deduction's table sets the amount." };
  }
  const share = newShareOf(subject);
  const after = describeShare(share);
  return after === before
    ? { before, note: 'The deduction stays the same.' }
    : { before, after, facts: [{ kind: 'deduction', effective, code, ...share }] };
}

const statesOneShare: Edit<Values> = {
  number: 1440,
  severity: 'reject',
  check: (values) =>
    hasOneShare(values)
      ? undefined
      : {
          field: 'amount',
          message: 'Give a monthly amount or a percent, one of the two. Zero stops the deduction.',
        },
};

// One whose type has been closed can still be stopped.
const isAStandingDeduction: Edit<Values> = {
  number: 1441,
  severity: 'reject',
  check: (values, { tables }) => {
    const { code, effective, rows = [] } = values;
    if (tables.row('deduction-types', code, effective)?.values.order !== undefined) {
      return {
        field: 'code',
        message: "Each court's or agency's order stands alone. Change it on the garnishment form.",
      };
    }
    return tables.has('deduction-types', code) && ![values, ...rows].some(takesSomething)
      ? undefined
      : closedDeduction('code', code, effective, tables);
  },
};

const fitsWithinPay: RowEdit<Values> = {
  number: 1442,
  severity: 'warning',
  check: (subject) => {
    const { amount = '0' } = newShareOf(subject);
    const monthly = appointmentsOn(subject.facts, subject.date)
      .reduce((total, held) => total.plus(yearlyWorth(held).times(held.percent)), yearlyWorth({}))
      .dividedBy(12);
    return monthly.gt(0) && monthly.lt(amount)
      ? `This is more than their usual pay of ${formatMoney(rounded(monthly))} a month. Check the figure.`
      : undefined;
  },
};

export const deductionChange = defineMassAction({
  id: MASS_ACTIONS.deductionChange,
  title: 'Mass deduction change',
  help: 'Changes or stops one standing deduction for everyone who has it, as when dues or parking go up.',
  functionCodes: ['MDED'],
  central: true,
  actionCode: '20',
  byPerson: true,
  fields,
  dateField: 'effective',
  sections: ROSTER_SECTIONS,
  edits: [...SELECTION_EDITS, statesOneShare, isAStandingDeduction],
  jobsOf: (values, person) =>
    selectedJobs(values, person).sort((one, other) => one.date.localeCompare(other.date)),
  propose,
  rowEdits: [fitsWithinPay],
});
