import { creditOn } from '../../domain/academic/sabbaticals';
import { formatDate } from '../../domain/calendar/dates';
import type { Fact } from '../../domain/record/facts';
import type { Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { date, text, wholeNumber } from '../fields/value-fields';
import { defineForm } from '../form';
import { openingDate } from '../pay-record/shared-edits';
import { isAboutAnAcademic, isDatedInEmployment } from './academic-edits';
import { ACADEMIC_SECTION } from './academic-words';

const MOST_CREDITS = 200;

const fields = {
  effective: date({ label: 'Credit date', help: 'Credit goes on accruing after this day.' }),
  balance: optional(
    wholeNumber(
      {
        label: 'Balance',
        help: 'At the end of that day. It replaces what the record works out.',
        meaning: 'A credit is one quarter or semester of service at half time or more.',
      },
      0,
      MOST_CREDITS,
    ),
  ),
  add: optional(
    wholeNumber(
      { label: 'Or credits to add', help: 'Such as for service elsewhere.' },
      1,
      MOST_CREDITS,
    ),
  ),
  takeOff: optional(
    wholeNumber(
      { label: 'Or credits to take off', help: 'Such as for a forfeit.' },
      1,
      MOST_CREDITS,
    ),
  ),
  reason: text({ label: 'Reason', help: 'It is shown beside the entry.' }),
};
type Values = ValuesOf<typeof fields>;

function creditFact({ effective, balance, add = 0, takeOff = 0, reason }: Values): Fact {
  const figure = balance === undefined ? { adjustment: add - takeOff } : { balance };
  return { kind: 'sabbatical-credit', effective, ...figure, reason };
}

const givesOneFigure: Edit<Values> = {
  number: 1225,
  severity: 'reject',
  check: ({ balance, add, takeOff }) =>
    [balance, add, takeOff].filter((figure) => figure !== undefined).length === 1
      ? undefined
      : {
          field: 'balance',
          message: 'Give one figure: a balance, credits to add or credits to take off.',
        },
};

const staysAboveZero: Edit<Values> = {
  number: 1226,
  severity: 'warning',
  check: ({ effective, takeOff = 0 }, { facts, tables }) => {
    const held = creditOn(facts, effective, tables);
    const message = `The balance on ${formatDate(effective)} is ${held}, so this takes it below zero. Check the figure.`;
    return takeOff > Math.max(0, held) ? { field: 'takeOff', message } : undefined;
  },
};

export const sabbaticalCredit = defineForm({
  id: 'sabbatical-credit',
  title: 'Sabbatical credit',
  help: 'Credit accrues and is used by itself. This brings in a balance, or adjusts it.',
  subject: 'employee',
  functionCodes: [],
  changesSections: [ACADEMIC_SECTION],
  showsRecord: true,
  leavesPayAlone: true,
  fields,
  dateField: 'effective',
  prefill: (context) => ({ effective: openingDate(context) }),
  edits: [isAboutAnAcademic, isDatedInEmployment, givesOneFigure, staysAboveZero],
  actionCodes: () => ['66'],
  changes: (values) => [creditFact(values)],
});
