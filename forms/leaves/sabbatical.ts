import {
  creditOn,
  creditUsedBy,
  distributionsWithSabbaticals,
  isSabbatical,
  spanOf,
  termsOfLeave,
} from '../../domain/academic/sabbaticals';
import { hasAcademicTitle } from '../../domain/academic/service';
import { addDays, formatDate, LATEST_DATE } from '../../domain/calendar/dates';
import { Decimal, formatCount, formatPercent, isZero, sum } from '../../domain/money/decimals';
import { formatPeriod } from '../../domain/pay/periods';
import { allAppointments, leavesOf, type DatedLeave } from '../../domain/record/employment';
import type { Context, Edit } from '../edits';
import { list, optional } from '../fields/field';
import { fraction, tableCode } from '../fields/value-fields';
import type { Listing } from '../form';
import { unusableAccount } from '../personnel/findings';

export const supplementsField = optional(
  list(
    {
      label: 'Sabbatical supplements',
      help: 'Only for a sabbatical at partial salary: pay from other accounts, up to full salary.',
      itemLabel: 'Supplement',
      maximum: 5,
    },
    {
      account: tableCode({ label: 'Account', help: 'Such as a grant.' }, 'accounts'),
      share: fraction({ label: 'Share of salary', help: 'Such as 33%.' }),
    },
  ),
);

/** The credit in hand on the eve of a sabbatical, and what the sabbatical uses. */
function creditFor(leave: DatedLeave, { facts, tables }: Context): { held: number; used: number } {
  return {
    held: creditOn(facts, addDays(leave.begin, -1), tables),
    used: creditUsedBy(facts, leave, tables),
  };
}

const hasTheCredit: Edit<DatedLeave> = {
  number: 1210,
  severity: 'warning',
  check: (leave, context) => {
    const { held, used } = creditFor(leave, context);
    const message =
      `This sabbatical uses ${formatCount(used, 'credit')}, and the balance on its eve is ${held}. ` +
      'Shorten it or lower its share, or file a sabbatical credit form if the balance is wrong.';
    return used > held ? { field: 'return', message } : undefined;
  },
};

/** Keyed by days of service, it would leave the rest of the term's months at regular pay. */
const followsPayPeriods: Edit<DatedLeave> = {
  number: 1211,
  severity: 'information',
  check: (leave, { facts, tables }) => {
    const { begin, end } = spanOf(leave);
    return termsOfLeave(facts, leave, tables)
      .filter((term) => term.begin < begin || end < term.end)
      .map((term) => ({
        field: term.begin < begin ? 'begin' : 'return',
        message: `${term.name} is paid over ${formatPeriod(term)}, and this covers a part of that. A sabbatical usually covers a term's whole pay period.`,
      }));
  },
};

/** Of someone whose titles are not listed, and who has no balance, nothing is known to check by. */
function hasCreditKept({ facts, tables }: Context): boolean {
  return facts.some(
    (fact) =>
      fact.kind === 'sabbatical-credit' ||
      (fact.kind === 'appointment' && hasAcademicTitle(fact, tables)),
  );
}

export const SABBATICAL_EDITS = [hasTheCredit, followsPayPeriods].map((edit): Edit<DatedLeave> => ({
  ...edit,
  check: (leave, context) =>
    leave.begin < leave.return && isSabbatical(leave, context.tables) && hasCreditKept(context)
      ? edit.check(leave, context)
      : undefined,
}));

const supplementsAPartSalary: Edit<DatedLeave> = {
  number: 1212,
  severity: 'reject',
  check: ({ supplements = [], share, ...leave }, { tables }) => {
    if (supplements.length === 0) {
      return undefined;
    }
    if (share === undefined || !isSabbatical(leave, tables)) {
      const message = 'Only a sabbatical at partial salary takes a supplement. Take it off.';
      return { field: 'supplements', message };
    }
    const empty = supplements.findIndex((each) => isZero(each.share));
    if (empty >= 0) {
      return { field: `supplements.${empty}.share`, message: 'This pays nothing. Take it off.' };
    }
    const room = new Decimal(1).minus(share);
    const message = `The sabbatical pays ${formatPercent(share)}, so supplements may add ${formatPercent(room.toFixed())} at most.`;
    return sum(supplements.map((each) => each.share)).gt(room)
      ? { field: 'supplements', message }
      : undefined;
  },
};

const chargesOpenAccounts: Edit<DatedLeave> = {
  number: 1213,
  severity: 'reject',
  check: ({ supplements = [], begin }, { tables }) =>
    supplements.flatMap(
      ({ account }, line) =>
        unusableAccount(`supplements.${line}.account`, account, begin, tables) ?? [],
    ),
};

export const SUPPLEMENT_EDITS = [supplementsAPartSalary, chargesOpenAccounts];

/** What the preparer once keyed by hand: the lines that end, pay the sabbatical and resume. */
export function sabbaticalListings(leave: DatedLeave, context: Context): Listing[] {
  const { facts, tables } = context;
  if (leave.return <= leave.begin || !isSabbatical(leave, tables)) {
    return [];
  }
  const others = leavesOf(facts).filter(({ begin }) => begin !== leave.begin);
  const eve = addDays(leave.begin, -1);
  const lines = allAppointments(facts, leave.return)
    .flatMap((held) => distributionsWithSabbaticals(facts, held, tables, [...others, leave]))
    .filter(({ begin, end = LATEST_DATE }) => begin <= leave.return && eve <= end);
  const hasSeveral = new Set(lines.map(({ appointment }) => appointment)).size > 1;
  const { held, used } = creditFor(leave, context);
  return [
    {
      heading: 'Sabbatical distributions',
      columns: ['Distribution', 'Percent', 'Pay begin', 'Pay end'],
      widths: [7, 2, 2, 2],
      rows: lines.map(({ account, appointment, payType, percent, begin, end }) => [
        `${tables.describe('pay-types', payType, begin)}, on ${tables.describe('accounts', account, begin)}` +
          (hasSeveral ? `, appointment ${appointment}` : ''),
        formatPercent(percent),
        formatDate(begin),
        end ? formatDate(end) : 'No end',
      ]),
    },
    {
      heading: 'Sabbatical credit',
      columns: ['Entry', 'Credits'],
      widths: [4, 1],
      rows: [
        [`Balance on ${formatDate(eve)}`, String(held)],
        ['Used by this sabbatical', String(used)],
        ['Left', String(held - used)],
      ],
    },
  ];
}
