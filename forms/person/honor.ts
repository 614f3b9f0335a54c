import type { Fact } from '../../domain/record/facts';
import type { Context } from '../edits';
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
  code: tableCode({ label: 'Honor', meaning: 'Its kind.' }, 'honor-types'),
  description: optional(text({ label: 'Its name', help: 'Such as "Fulbright Scholar".' }, 120)),
  grantedBy: optional(text({ label: 'Granted by', meaning: 'The body that gave it.' }, 120)),
  received: date({ label: 'Received on', help: 'It may be before the hire.' }),
  ended: endedField('It has ended or was withdrawn'),
};
type Values = ValuesOf<typeof fields>;

function honorFacts(values: Values, context: Context): Fact[] {
  const { description, grantedBy, received } = values;
  return [
    { kind: 'honor', ...credentialOf('honor', values, context), description, grantedBy, received },
  ];
}

export const honor = defineForm({
  ...credentialForm('honor'),
  title: 'Honor',
  help: 'Adds an academic or professional honor. To change or end one, choose "Change" beside it.',
  functionCodes: ['EHON'],
  fields,
  dateField: 'effective',
  edits: [
    ...credentialEdits<'honor', Values>(
      'honor',
      'honor',
      (held, values) => held.received === values.received,
    ),
    hasHappened('received'),
    changesItsLine(honorFacts),
  ],
  actionCodes: () => ['68'],
  changes: honorFacts,
});
