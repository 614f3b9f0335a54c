import { addDays, formatDate, LATEST_DATE } from '../../domain/calendar/dates';
import { formatPercent } from '../../domain/money/decimals';
import { accountKeyOf } from '../../domain/pay/balances';
import { ofKind, type Deposit, type Fact } from '../../domain/record/facts';
import { factOn, RECENT_EMAIL_DAYS } from '../../domain/record/record';
import { isMaskOnly, mask, type Secret } from '../../domain/record/secrets';
import { returnedAmong } from '../corrections/returned-deposit';
import type { Context, Edit } from '../edits';
import { list, optional, withFallback, type ValuesOf } from '../fields/field';
import { checkbox, yesOrNo } from '../fields/value-fields';
import { defineForm } from '../form';
import { depositsAllOfNet, takesSomething } from '../personnel/payroll-edits';
import { DEPOSIT_LIST, depositFields, keptOrNewAccount } from '../personnel/payroll-fields';
import { PAY_SECTIONS } from '../record-line';
import { followsFirstHire, fromPayday, isStillEmployed, openingDate } from './shared-edits';

const fields = {
  effective: fromPayday,
  deposits: optional(
    list(
      { ...DEPOSIT_LIST, help: `${DEPOSIT_LIST.help} A masked number keeps the one on record.` },
      { ...depositFields, account: keptOrNewAccount },
    ),
  ),
  prenote: withFallback(
    yesOrNo({
      label: 'Prenote new accounts',
      help: "The bank is sent a trial entry first. Until it has stood, that account's share goes by check.",
    }),
    true,
  ),
  byCheck: optional(checkbox({ label: 'Stop direct deposit and pay by check' })),
};
type Values = ValuesOf<typeof fields>;
type Line = NonNullable<Values['deposits']>[number];

const depositsOn = (date: string, { facts }: Context): Deposit[] =>
  factOn(facts, 'deposits', date)?.deposits ?? [];

/** A masked number stands for the one account on record at that bank which ends so. */
function accountOf({ routing, account, type }: Line, context: Context): Secret | undefined {
  if (!isMaskOnly(account)) {
    return context.protect(account);
  }
  const alike = [context.today, LATEST_DATE]
    .flatMap((date) => depositsOn(date, context))
    .filter((held) => held.routing === routing && mask(held.account.lastFour) === account);
  const onlyOne = (held: Deposit[]): Secret | undefined =>
    new Set(held.map((each) => each.account.digest)).size === 1 ? held[0]?.account : undefined;
  return onlyOne(alike) ?? onlyOne(alike.filter((held) => held.type === type));
}

/** An account already on record keeps its standing with the bank. */
function depositsOf(values: Values, context: Context): (Deposit | undefined)[] {
  const held = depositsOn(values.effective, context);
  return (values.byCheck ? [] : (values.deposits ?? [])).map((line) => {
    const account = accountOf(line, context);
    const key = account && accountKeyOf({ ...line, account });
    const same = held.find((each) => accountKeyOf(each) === key);
    const prenote = same ? same.prenote : values.prenote;
    return account && { ...line, account, ...(prenote && { prenote }) };
  });
}

const namesAnAccount: Edit<Values> = {
  number: 260,
  severity: 'reject',
  check: ({ deposits, byCheck }) => {
    const message = 'Give a bank account, or tick the box to pay by check.';
    return deposits === undefined && !byCheck ? { field: 'deposits', message } : undefined;
  },
};

const keepsOnlyRecordedAccounts: Edit<Values> = {
  number: 261,
  severity: 'reject',
  check: (values, context) => {
    const message = 'This is no single account on record at that bank. Type the whole number.';
    return depositsOf(values, context).flatMap((deposit, line) =>
      deposit ? [] : [{ field: `deposits.${line}.account`, message }],
    );
  },
};

const listsEachAccountOnce: Edit<Values> = {
  number: 262,
  severity: 'reject',
  check: (values, context) => {
    const keys = depositsOf(values, context).map((deposit) => deposit && accountKeyOf(deposit));
    const message = 'This account is listed twice. Put it on one line.';
    return keys.flatMap((key, line) =>
      key && keys.indexOf(key) < line ? [{ field: `deposits.${line}.account`, message }] : [],
    );
  },
};

const sendsEachAccountSomething: Edit<Values> = {
  number: 263,
  severity: 'reject',
  check: ({ deposits = [], byCheck }) =>
    deposits.flatMap((deposit, line) =>
      byCheck || (deposit.amount ?? deposit.percent) === undefined || takesSomething(deposit)
        ? []
        : [{ field: `deposits.${line}.amount`, message: 'This line gets nothing. Take it off.' }],
    ),
};

// Two accounts can look alike when masked, so the numbers are compared and not their words.
const differsFromRecordedAccounts: Edit<Values> = {
  number: 211,
  severity: 'warning',
  check: (values, context) => {
    const written = (deposits: (Deposit | undefined)[]): string =>
      deposits.map((each) => each && [accountKeyOf(each), each.amount, each.percent]).join('\n');
    const isSame =
      (values.deposits !== undefined || values.byCheck) &&
      depositsOf(values, context).every((deposit) => deposit !== undefined) &&
      written(depositsOf(values, context)) === written(depositsOn(values.effective, context));
    const message = `The record already says this on ${formatDate(values.effective)}. Check the answers.`;
    return isSame ? { field: 'deposits', message } : undefined;
  },
};

// A new number can end as the old one does, and so look the same to a reviewer.
const pointsOutNewAccounts: Edit<Values> = {
  number: 265,
  severity: 'information',
  check: (values, context) => {
    const held = depositsOn(values.effective, context).map(accountKeyOf);
    return depositsOf(values, context).flatMap((deposit, line) => {
      if (deposit === undefined || held.includes(accountKeyOf(deposit))) {
        return [];
      }
      const message = `The account ${mask(deposit.account.lastFour)} is new to this record.`;
      return [{ field: `deposits.${line}.account`, message }];
    });
  },
};

const canWarnTheEmployee: Edit<Values> = {
  number: 264,
  severity: 'warning',
  check: (_values, { entries, today }) => {
    const [first, ...changes] = entries;
    const change = changes.findLast(({ facts }) => ofKind(facts, 'email').length > 0);
    const advice =
      'Confirm the change with the employee in person, or at a number you already had.';
    if (change === undefined && ofKind(first?.facts ?? [], 'email').length === 0) {
      return { field: '', message: `The record has no email address to warn. ${advice}` };
    }
    return change && change.recordedAt >= addDays(today, -RECENT_EMAIL_DAYS)
      ? { field: '', message: `${change.document} lately changed the email address. ${advice}` }
      : undefined;
  },
};

// A stolen password is the usual way to divert pay.
const asksForConfirmation: Edit<Values> = {
  number: 1352,
  severity: 'information',
  check: (_values, { selfService }) => {
    const message =
      "This was filed with the employee's own sign-in. Before approving, the reviewer confirms it " +
      'with them in person, or at a number that the office already had.';
    return selfService ? { field: '', message } : undefined;
  },
};

export const directDeposit = defineForm({
  id: 'direct-deposit',
  title: 'Direct deposit',
  help: 'Replaces the bank accounts that pay goes to. The employee is told by mail, and the next cycle flags it.',
  subject: 'employee',
  functionCodes: ['SPAY'],
  changesSections: [PAY_SECTIONS.payment],
  fields,
  dateField: 'effective',
  prefill: (context) => ({
    effective: openingDate(context),
    deposits: depositsOn(context.today, context).map(({ prenote, ...deposit }) => ({
      ...deposit,
      account: mask(deposit.account.lastFour),
      percent: deposit.percent && formatPercent(deposit.percent),
    })),
    prenote: true,
  }),
  edits: [
    followsFirstHire,
    isStillEmployed,
    namesAnAccount,
    keepsOnlyRecordedAccounts,
    listsEachAccountOnce,
    sendsEachAccountSomething,
    {
      ...depositsAllOfNet,
      check: (values: Values, context) =>
        values.byCheck ? undefined : depositsAllOfNet.check(values, context),
    },
    differsFromRecordedAccounts,
    canWarnTheEmployee,
    pointsOutNewAccounts,
    asksForConfirmation,
    {
      number: 473,
      severity: 'warning',
      check: (values, context) => returnedAmong(depositsOf(values, context), context),
    },
  ],
  actionCodes: () => ['20'],
  changes: (values, context): Fact[] => [
    {
      kind: 'deposits',
      effective: values.effective,
      deposits: depositsOf(values, context).filter((deposit) => deposit !== undefined),
    },
  ],
});
