import fc from 'fast-check';
import { hasReject } from '../../domain/documents/messages';
import { STARTER_ROWS } from '../../domain/tables/starter-tables';
import { findForm, formOf, FORMS, PERSONNEL_FORMS } from '../../forms/catalog';
import { effectOf } from '../../forms/comparison';
import { describeFields } from '../../forms/fields/describe-fields';
import type { Input } from '../../forms/fields/field';
import { jsonSchemaOf } from '../../forms/fields/json-schema';
import { maskSecrets } from '../../forms/fields/secret-fields';
import { EXAMPLES as APPOINTMENTS } from './examples/appointments';
import type { Answers } from './examples/example';
import { EXAMPLES as LEAVES } from './examples/leaves';
import { onFile, PASSING } from './pay-record/passing-answers';
import { ANA, GENERAL, hired, PersonnelFile, RESEARCH, TODAY, TWO_JOBS } from './personnel-file';

const separated = () => hired().commit('separation', { lastDay: '2026-01-31' });

const answersOf = (given: Answers) => (typeof given === 'function' ? given('', []) : given);

const EXAMPLE_CASES = Object.entries({ ...APPOINTMENTS, ...LEAVES }).map(
  ([id, { hire = {}, after = [], fields }]): [string, Input, () => PersonnelFile] => {
    const makeFile = () =>
      after.reduce(
        (file, [form, answers]) => file.commit(form, answersOf(answers)),
        hired({
          annualRate: hire.hourlyRate ? undefined : '55200.00',
          leaveCode: undefined,
          ...hire,
        }),
      );
    return [id, answersOf(fields), makeFile];
  },
);

/** For each form, answers that pass and the record that they pass on. */
const CASES: [string, Input, () => PersonnelFile][] = [
  ['name-change', { effective: TODAY, lastName: 'Cruz', socialSecurityCardSeen: true }, hired],
  ['funding-change', { effective: TODAY, funding: { [RESEARCH]: '1' } }, hired],
  ['leave', { begin: TODAY, return: '2026-04-01', type: '91' }, hired],
  ['separation', { lastDay: TODAY }, hired],
  ['rehire', { effective: TODAY, annualRate: '50000', ...TWO_JOBS }, separated],
  ['hire', { ...ANA, ...TWO_JOBS }, () => new PersonnelFile()],
  ...EXAMPLE_CASES,
  ...Object.entries(PASSING).map(([id, fields]): (typeof CASES)[number] => [id, fields, onFile]),
  ...[...new Map(STARTER_ROWS.map((row) => [row.table, row])).values()].map(
    (row): (typeof CASES)[number] => ['table-change', { ...row }, () => new PersonnelFile()],
  ),
];

// Plausible values get past the field edits, which random ones seldom do.
const plausible = fc.constantFrom(
  ...['1900-01-01', '2199-12-31', '2020-01-06', '2024-02-29', '2026-02-29', TODAY],
  ...['0', '1', '0.5', '50%', '$1,000', '5.', '.5', '1e3', '-1', '10', '02', '08', 0, 1e21],
  ...[true, false, '', '\u200B', '\uD800', '__proto__', 'constructor', GENERAL, 'academic'],
);

const PART_NAMES = ['account', 'percent', 'fte', 'code', 'amount', 'status', 'name', 'department'];
const parts = fc.dictionary(fc.constantFrom(...PART_NAMES, GENERAL, '__proto__'), plausible);
const answer = fc.oneof(
  { arbitrary: plausible, weight: 4 },
  parts,
  fc.array(parts, { maxLength: 3 }),
  fc.jsonValue(),
);

describe.each(CASES)('%s (case %#)', (id, valid, makeFile) => {
  const file = makeFile();

  /** Does all that is done with a document's answers, and says whether they passed. */
  function passes(input: Input): boolean {
    const form = formOf({ form: id, fields: valid });
    const context = file.context();
    const { messages, values, changes } = form.examine(input, context);
    form.needs(input);
    describeFields(form.fields, values, TODAY, context);
    effectOf(context.facts, changes?.facts ?? [], context);
    expect(changes === undefined).toBe(hasReject(messages));
    return changes !== undefined;
  }

  test('any answers give changes or a reject, and never an exception', () => {
    const { fields } = formOf({ form: id, fields: valid });
    const name = fc.constantFrom(...Object.keys(fields));
    expect(passes(valid)).toBe(true);
    fc.assert(
      fc.property(fc.dictionary(name, answer, { maxKeys: 3 }), (altered) => {
        passes({ ...valid, ...altered });
        maskSecrets(fields, { ...valid, ...altered });
      }),
      { numRuns: PERSONNEL_FORMS.includes(formOf({ form: id })) ? 400 : 80 },
    );
  });

  test('any JSON at all is rejected, unless the form may be left blank', () => {
    const mayBeBlank = Object.values(formOf({ form: id, fields: valid }).fields).every(
      ({ required }) => !required,
    );
    fc.assert(
      fc.property(fc.jsonValue(), (json) => !passes(json as Input) || mayBeBlank),
      { numRuns: 20 },
    );
  });

  test('an answer nested without end is rejected', () => {
    const nested: unknown = JSON.parse('['.repeat(50_000) + ']'.repeat(50_000));
    const { fields } = formOf({ form: id, fields: valid });
    for (const name of [...Object.keys(fields), 'unknown']) {
      expect(passes({ ...valid, [name]: nested })).toBe(false);
      expect(() => maskSecrets(fields, { [name]: nested })).not.toThrow();
    }
  });
});

describe.each(FORMS.map((form) => [form.id, form] as const))(
  'the definition of %s',
  (_id, form) => {
    test('its JSON schema has every field, and its sections start at fields', () => {
      const names = Object.keys(form.fields);
      expect(Object.keys(jsonSchemaOf(form.fields).properties as Input)).toEqual(names);
      expect(names).toEqual(expect.arrayContaining((form.sections ?? []).map(({ from }) => from)));
    });
  },
);

test('a function code opens one form only', () => {
  const codes = FORMS.flatMap((form) => form.functionCodes);
  expect(codes).toEqual([...new Set(codes)]);
});

test('an unknown form is named in the error', () => {
  expect(findForm('knighthood')).toBeUndefined();
  expect(() => formOf({ form: 'knighthood' })).toThrow('no form "knighthood"');
});
