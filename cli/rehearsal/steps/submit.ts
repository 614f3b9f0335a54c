import { FORMS } from '../../../forms/catalog';
import { either } from '../../../forms/fields/value-fields';
import type { Form } from '../../../forms/form';
import { readAnswers } from '../answers';
import { describeRejects, type Filing } from '../office';
import type { Passage } from '../passage';
import type { Mismatch, StepKind } from './step';

const PERSONNEL_FORMS = FORMS.filter(
  ({ subject }) => subject.endsWith('employee') || subject === 'mass',
);

function readForm(passage: Passage): Form {
  const choices = either(PERSONNEL_FORMS.map(({ id }) => id));
  const id = passage.text(choices);
  return PERSONNEL_FORMS.find((form) => form.id === id) ?? passage.mustBe(choices);
}

function readSubject(step: Passage, form: Form): string | undefined {
  const employee = step.at('employee');
  if (form.subject === 'employee') {
    return employee.text("an employee's id");
  }
  if (form.subject === 'mass') {
    return employee.optional(() =>
      employee.refuse('A mass action has no one employee. List people in "fields.employees".'),
    );
  }
  const [named, inFields] = [employee, step.at('fields').at('id')].map(({ value }) => value);
  if (named && inFields && named !== inFields) {
    employee.refuse('"employee" and "fields.id" give the new person two ids. Keep one.');
  }
  return employee.optional((id) => id.text("an employee's id"));
}

export function compareOutcome(
  { committed, rejects }: Filing,
  refused: string | undefined,
): Mismatch[] {
  const isNamed = rejects.some(({ field }) => `${field}.`.startsWith(`${refused}.`));
  if (refused === undefined ? committed : isNamed && !committed) {
    return [];
  }
  const refusal = rejects.length > 0 ? `refused on ${describeRejects(rejects)}` : 'sent back';
  return [
    {
      key: 'outcome',
      expected: refused === undefined ? 'committed' : `refused on ${refused}`,
      actual: committed ? 'committed' : refusal,
    },
  ];
}

export function readRefused(step: Passage): string | undefined {
  const expect = step.at('expect');
  return expect.keys(['refused']).includes('refused')
    ? expect.at('refused').text("a field's name")
    : undefined;
}

export const submit: StepKind = {
  keys: ['employee', 'fields', 'name', 'expect'],
  read(step) {
    const form = readForm(step.at('submit'));
    const fields = readAnswers(step.at('fields'), form.fields);
    const employee = readSubject(step, form);
    const name = step.at('name').optional((passage) => passage.text());
    const refused = readRefused(step);
    return {
      summary: ['submit', form.id, name && `"${name}"`, employee && `for ${employee}`]
        .filter(Boolean)
        .join(' '),
      perform: async (office) =>
        compareOutcome(await office.file(form, employee, fields, name), refused),
    };
  },
};
