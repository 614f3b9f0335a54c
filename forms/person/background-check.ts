import type { Fact } from '../../domain/record/facts';
import { CHECK_RESULTS } from '../../domain/record/person-facts';
import type { Context, Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { choice, date, tableCode } from '../fields/value-fields';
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
  code: tableCode({ label: 'Check', meaning: 'What was looked into.' }, 'background-check-types'),
  checked: date({ label: 'Checked on', help: 'While it is pending, the day it was asked for.' }),
  result: choice(
    { label: 'Result', meaning: 'Whether the person may do the work.' },
    CHECK_RESULTS,
  ),
  nextDue: optional(date({ label: 'Next one due', meaning: 'The day by which to repeat it.' })),
  ended: endedField('It is no longer needed'),
};
type Values = ValuesOf<typeof fields>;

function checkFacts(values: Values, context: Context): Fact[] {
  const { checked, result, nextDue } = values;
  const credential = credentialOf('background-check', values, context);
  return [{ kind: 'background-check', ...credential, checked, result, nextDue }];
}

const isDueAfterwards: Edit<Values> = {
  number: 1312,
  severity: 'reject',
  check: ({ checked, nextDue }) =>
    nextDue !== undefined && nextDue <= checked
      ? { field: 'nextDue', message: 'The next one must be due after this one. Check both dates.' }
      : undefined,
};

export const backgroundCheck = defineForm({
  ...credentialForm('background-check'),
  title: 'Background check',
  help: 'Records a check and its result, and never what it found. To give a result or repeat one, choose "Change" beside it.',
  functionCodes: ['EBKG'],
  fields,
  dateField: 'effective',
  edits: [
    ...credentialEdits<'background-check', Values>(
      'background-check',
      'background check',
      (held, values) => held.checked === values.checked,
    ),
    hasHappened('checked'),
    isDueAfterwards,
    changesItsLine(checkFacts),
  ],
  actionCodes: () => ['69'],
  changes: checkFacts,
});
