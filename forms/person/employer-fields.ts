import { eachInForce, type Fact } from '../../domain/record/facts';
import type { EmployerField } from '../../domain/tables/person-tables';
import type { Context, Edit } from '../edits';
import {
  clearable,
  group,
  keepingRecord,
  map,
  optional,
  type Field,
  type ValuesOf,
} from '../fields/field';
import { readFields } from '../fields/read-fields';
import { choice, date, patterned, tableCode, text } from '../fields/value-fields';
import { defineForm, type Form } from '../form';
import {
  answersOneOf,
  changesSomething,
  followsFirstHire,
  openingDate,
} from '../pay-record/shared-edits';
import { closedCode } from '../personnel/findings';
import { PERSON_SECTIONS } from '../record-line';

const wording = { label: 'Fields', help: 'To clear one, leave its value blank.' };

const fields = {
  effective: date({ label: 'Effective date', meaning: 'The record says this from that day on.' }),
  values: optional(
    map<string | object>(
      { ...wording, itemLabel: 'Field', maximum: 200, key: 'code', value: 'value' },
      {
        code: tableCode(
          { label: 'Field', meaning: 'One that the employer defined.' },
          'employer-fields',
        ),
        value: optional(text({ label: 'Value', meaning: "It must be of the field's type." })),
      },
    ),
  ),
};
type Values = ValuesOf<typeof fields>;

function fieldOf({ name, type, choices = [], help }: EmployerField): Field<string> {
  const own = { label: name, help, meaning: 'A field that the employer defined.' };
  const oneOf = (values: string[]): Field<string> =>
    choice(own, Object.fromEntries(values.map((value) => [value, value])));
  switch (type) {
    case 'text':
      return text(own);
    case 'number':
      return patterned(own, /^-?\d{1,15}(\.\d{1,6})?$/, 'must be a number, written like 1250.5');
    case 'date':
      return date(own);
    case 'yes-no':
      return oneOf(['Yes', 'No']);
    case 'choice':
      return oneOf(choices.map(({ value }) => value));
  }
}

/** Each answer as its field reads it, or what is wrong with it. A blank has neither. */
function readValues(
  { effective, values = {} }: Values,
  { tables }: Context,
): { key: string; value?: string; problem?: string }[] {
  return Object.entries(values).map(([key, given]) => {
    const isCleared = typeof given !== 'string';
    const definition = tables.open('employer-fields', key, effective);
    if (isCleared && tables.has('employer-fields', key)) {
      return { key };
    }
    if (definition === undefined) {
      const code = { field: '', table: 'employer-fields', noun: 'field', value: key } as const;
      return { key, problem: closedCode(code, effective, tables)?.message };
    }
    const read = readFields({ value: fieldOf(definition) }, { value: given });
    return { key, value: read.values.value, problem: read.messages[0]?.message };
  });
}

function fieldFacts(values: Values, context: Context): Fact[] {
  const read = readValues(values, context);
  return read.some(({ problem }) => problem)
    ? []
    : read.map(({ key, value }) => ({
        kind: 'employer-field',
        effective: values.effective,
        key,
        value,
      }));
}

const fitsEachField: Edit<Values> = {
  number: 1321,
  severity: 'reject',
  check: (values, context) =>
    readValues(values, context).flatMap(({ key, problem }) =>
      problem ? [{ field: `values.${key}`, message: problem }] : [],
    ),
};

/** An input of its own type for each field that is open, or that still has a value to clear. */
function page(context: Context): Pick<Form, 'fields' | 'prefill'> {
  const { facts, tables } = context;
  const on = openingDate(context);
  const held = Object.fromEntries(
    eachInForce(facts, 'employer-field', on).map(({ key, value }) => [key, value]),
  );
  const inputs = tables.codes('employer-fields').flatMap((code) => {
    const row = tables.row('employer-fields', code, on);
    return row && (row.open || held[code]) ? [[code, clearable(fieldOf(row.values))] as const] : [];
  });
  const byPath = Object.entries(held).map(([code, value]) => [`values.${code}`, value] as const);
  return {
    fields: {
      ...fields,
      values: keepingRecord(optional(group(wording, Object.fromEntries(inputs)))),
    },
    prefill: () => ({ values: held, ...Object.fromEntries(byPath) }),
  };
}

export const employerFields = defineForm({
  id: 'employer-fields',
  title: 'Employer-defined fields',
  help: 'Fills in the fields that this employer keeps on its records. Central payroll defines them in a control table.',
  subject: 'employee',
  functionCodes: ['EUDF'],
  changesSections: [PERSON_SECTIONS.employerFields],
  leavesPayAlone: true,
  fields,
  page,
  dateField: 'effective',
  prefill: (context) => ({ effective: openingDate(context) }),
  edits: [
    followsFirstHire,
    answersOneOf<Values>(['values']),
    fitsEachField,
    changesSomething(fieldFacts),
  ],
  changes: fieldFacts,
});
