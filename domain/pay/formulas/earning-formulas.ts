import type { Formula } from './formula';

type Inputs = Formula['inputs'];

const hours: Inputs = { hours: ['Hours', 'number'] };
const reduction: Inputs = { reduction: ['Temporary reduction, already taken off', 'percent'] };
const rate: Inputs = { rate: ['Hourly rate', 'money'], ...reduction };
const multiplier: Inputs = { multiplier: ['Multiplier', 'number'] };
const share: Inputs = { share: ['Share of pay during leave', 'percent'] };
const percent: Inputs = { percent: ['Percent of full time', 'percent'] };
const time: Inputs = { time: ['Part of the period', 'percent'] };
const premium: Inputs = { premium: ['Premium for W-2 code TT', 'money'] };
const regularRate: Inputs = { regularRate: ['Regular rate', 'money'] };
const due: Inputs = { due: ['Limited to the pay due in this cycle', 'money'] };
const workdays: Inputs = {
  workdays: ['Workdays paid', 'number'],
  periodWorkdays: ['Workdays in the period', 'number'],
};
const yearlyMaximum: Inputs = {
  yearlyMaximum: ['Limited by the yearly maximum', 'money'],
  soFar: ['Paid so far this year', 'money'],
};

const REGULAR_RATE =
  'The regular rate is the straight pay for the week or work period, with differentials and stipends, over its hours worked.';

export const EARNING_FORMULAS = {
  salary: {
    says: 'Annual rate ÷ periods a year × percent of full time × workdays paid ÷ workdays in the period, and on part-paid leave × the share of pay.',
    inputs: {
      annualRate: ['Annual rate', 'money'],
      ...reduction,
      periods: ['Periods a year', 'number'],
      ...percent,
      ...workdays,
      ...share,
    },
  },
  'scheduled-hours': {
    says: 'Hourly rate × full-time hours × percent of full time, and on part-paid leave × the share of pay.',
    inputs: { ...rate, scheduled: ['Full-time hours', 'number'], ...percent, ...share },
  },
  hours: {
    says: 'Hours × hourly rate, and × any multiplier or share of pay shown.',
    inputs: { ...hours, ...rate, ...multiplier, ...share, ...premium, ...due },
  },
  'holiday-pay': {
    says: 'Hours for full time × the part of the period on pay status gives the hours, which are paid at the hourly rate.',
    inputs: {
      fullHours: ['Hours for full time', 'number'],
      ...time,
      ...hours,
      ...rate,
      ...multiplier,
      ...share,
    },
  },
  overtime: {
    says: `Hours × (hourly rate + (multiplier − 1) × regular rate). ${REGULAR_RATE}`,
    inputs: { ...hours, ...rate, ...multiplier, ...regularRate, ...premium },
  },
  'overtime-in-salary': {
    says: `Hours × (multiplier − 1) × regular rate, since the salary has paid their straight time. ${REGULAR_RATE}`,
    inputs: { ...hours, ...multiplier, ...regularRate, ...premium },
  },
  'overtime-adjustment': {
    says: 'Overtime hours already priced × half of (regular rate − earlier regular rate), since more hours or a promised bonus changed the rate for their week.',
    inputs: {
      ...hours,
      ...regularRate,
      earlierRate: ['Earlier regular rate', 'money'],
      ...premium,
      ...due,
    },
  },
  'fraction-of-period': {
    says: "The period's full-time rate × the part of the period.",
    inputs: { periodRate: ["The period's full-time rate", 'money'], ...time, ...due },
  },
  'keyed-amount': {
    says: 'The amount on the document.',
    inputs: { keyed: ['Amount on the document', 'money'], ...due },
  },
  'rate-adjustment': {
    says: 'The difference in rate × the hours, or × the part of the period.',
    inputs: { difference: ['Difference in rate', 'money'], ...hours, ...time, ...due },
  },
  'recurring-pay': {
    says: 'Monthly amount × the part of the month on this payment × workdays paid ÷ workdays in the period, and on part-paid leave × the share of pay.',
    inputs: {
      monthly: ['Monthly amount', 'money'],
      ...reduction,
      partOfMonth: ['Part of the month on this payment', 'percent'],
      ...workdays,
      ...share,
      ...yearlyMaximum,
    },
  },
  'recurring-pay-whole': {
    says: 'The agreed amount, whole, on a check that its pay type names.',
    inputs: { agreed: ['Agreed amount', 'money'], ...reduction, ...yearlyMaximum },
  },
  'terminal-vacation': {
    says: 'Hours of vacation left at separation × the hourly rate on the last day.',
    inputs: { ...hours, ...rate },
  },
  'terminal-compensatory': {
    says: "Hours of compensatory time left at separation × the higher of the last hourly rate and the last three years' average.",
    inputs: { ...hours, ...rate },
  },
  'leave-used': { says: 'The hours reported come off the balance.', inputs: hours },
  'leave-accrued': {
    says: 'Hours on pay status × the factor, within any cap or yearly maximum shown.',
    inputs: {
      hours: ['Hours on pay status', 'number'],
      factor: ['Factor', 'number'],
      cap: ['Limited by the cap', 'number'],
      yearlyMaximum: ['Limited by the yearly maximum', 'number'],
    },
  },
  'overtime-banked': {
    says: 'Overtime hours × the multiplier, banked in place of pay up to the cap.',
    inputs: {
      ...hours,
      ...multiplier,
      cap: ['Cap', 'number'],
      premiumHours: ['Premium hours, for W-2 code TT when taken', 'number'],
    },
  },
  'leave-paid-out': { says: 'The hours left at separation are paid out.', inputs: hours },
} satisfies Record<string, Formula>;
