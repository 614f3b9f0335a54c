import { formatDate } from '../../domain/calendar/dates';
import type { Fact } from '../../domain/record/facts';
import type { Context, Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { date, tableCode, text } from '../fields/value-fields';
import { defineForm } from '../form';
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
  code: tableCode({ label: 'License or certificate', meaning: 'Its kind.' }, 'license-types'),
  number: optional(text({ label: 'Number', meaning: 'As it is printed on it.' }, 30)),
  issuer: optional(text({ label: 'Issued by', help: 'The state, board or school.' }, 80)),
  issued: optional(date({ label: 'Issued on', meaning: 'The day it was first granted.' })),
  expires: optional(
    date({ label: 'Expires', help: 'Its last valid day. To renew it, give the new one.' }),
  ),
  ended: endedField('It was given up or revoked'),
};
type Values = ValuesOf<typeof fields>;

function licenseFacts(values: Values, context: Context): Fact[] {
  const { number, issuer, issued, expires } = values;
  return [
    {
      kind: 'license',
      ...credentialOf('license', values, context),
      number,
      issuer,
      issued,
      expires,
    },
  ];
}

const hasItsExpiration: Edit<Values> = {
  number: 1310,
  severity: 'reject',
  check: ({ code, effective, issued, expires, ended }, { tables }) => {
    if (expires === undefined) {
      const type = tables.open('license-types', code, effective);
      const message = `"${type?.name}" must be renewed. Give the day that it expires.`;
      return type?.expires && !ended ? { field: 'expires', message } : undefined;
    }
    const message = 'It expires before it was issued. Check both dates.';
    return issued !== undefined && expires < issued ? { field: 'expires', message } : undefined;
  },
};

const isStillValid: Edit<Values> = {
  number: 1311,
  severity: 'warning',
  check: ({ effective, expires, ended }) =>
    expires !== undefined && expires < effective && !ended
      ? { field: 'expires', message: `It expired on ${formatDate(expires)}. Check the date.` }
      : undefined,
};

export const license = defineForm({
  ...credentialForm('license'),
  title: 'License or certificate',
  help: 'Adds one to the record. To renew, change or end one, choose "Change" beside it.',
  functionCodes: ['ELIC'],
  fields,
  dateField: 'effective',
  edits: [
    ...credentialEdits<'license', Values>(
      'license',
      'license',
      (held, { number, issuer }) => held.number === number && held.issuer === issuer,
    ),
    hasHappened('issued'),
    hasItsExpiration,
    isStillValid,
    changesItsLine(licenseFacts),
  ],
  actionCodes: () => ['67'],
  changes: licenseFacts,
});
