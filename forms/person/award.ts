import { primaryAppointment } from '../../domain/record/employment';
import type { Fact } from '../../domain/record/facts';
import type { Context, Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { date, money, tableCode, text } from '../fields/value-fields';
import { defineForm } from '../form';
import { unusableAccount } from '../personnel/findings';
import {
  changesItsLine,
  credentialEdits,
  credentialForm,
  credentialOf,
  endedField,
  hasHappened,
  leadingFields,
} from './credential-form';

const fields = {
  ...leadingFields,
  code: tableCode({ label: 'Award', meaning: 'Its kind.' }, 'award-types'),
  description: optional(text({ label: 'Given for', meaning: 'What it recognizes.' }, 120)),
  received: date({ label: 'Received on', meaning: 'The day it was given.' }),
  amount: optional(money({ label: 'Amount', meaning: 'Any money that came with it.' })),
  account: optional(tableCode({ label: 'Source', help: 'The account that bore it.' }, 'accounts')),
  ended: endedField('It was withdrawn'),
};
type Values = ValuesOf<typeof fields>;

function awardFacts(values: Values, context: Context): Fact[] {
  const { description, received, amount, account } = values;
  const department = primaryAppointment(context.facts, received)?.department ?? '';
  const credential = credentialOf('award', values, context);
  return [{ kind: 'award', ...credential, description, received, amount, account, department }];
}

const hasAUsableSource: Edit<Values> = {
  number: 1313,
  severity: 'reject',
  check: ({ account, received }, { tables }) =>
    account === undefined ? undefined : unusableAccount('account', account, received, tables),
};

const paysNothing: Edit<Values> = {
  number: 1314,
  severity: 'information',
  check: ({ amount, item }) => {
    const message = 'This records the award and pays nothing. Pay it with a one-time payment.';
    return amount !== undefined && item === undefined ? { field: 'amount', message } : undefined;
  },
};

export const award = defineForm({
  ...credentialForm('award'),
  title: 'Award',
  help: 'Records an incentive or service award. To change or withdraw one, choose "Change" beside it.',
  functionCodes: ['EAWD'],
  fields,
  dateField: 'effective',
  edits: [
    ...credentialEdits<'award', Values>(
      'award',
      'award',
      (held, values) => held.received === values.received,
    ),
    hasHappened('received'),
    hasAUsableSource,
    paysNothing,
    changesItsLine(awardFacts),
  ],
  actionCodes: () => ['70'],
  changes: awardFacts,
});
