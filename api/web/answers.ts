import { searchWords } from '../../domain/record/names';
import type { TableName } from '../../domain/tables/control-tables';
import { isBlank, pathTo, type Field, type FieldSet, type Input } from '../../forms/fields/field';
import { searchEmployees } from '../../operations/employees/search';
import { dateTypedIn } from './dates';
import type { OpenVisit } from './visit';

/** The hidden input that carries what a field showed when the form opened. */
export const shownName = (path: string): string => `_shown.${path}`;

/** A picker shows `Chemistry (000410)`. Typing the code, or the whole name, will do as well. */
const inBrackets = (text: string): string => /\(([^()]+)\)$/.exec(text)?.[1] ?? text;

function codeOf(text: string, table: TableName, { present: { tables, today } }: OpenVisit): string {
  const code = [text, inBrackets(text)].find((each) => tables.has(table, each));
  if (code !== undefined) {
    return code;
  }
  const wanted = searchWords(text).join(' ');
  const named = tables
    .openRows(table, today)
    .filter((row) => searchWords(row.values.name).join(' ') === wanted);
  return named.length === 1 ? (named[0]?.code ?? text) : text;
}

async function employeeOf(text: string, { system, actor }: OpenVisit): Promise<string> {
  if (actor === undefined || /\d/.test(text)) {
    return inBrackets(text);
  }
  const { items } = await searchEmployees(system, actor, { text, limit: 2 });
  return items.length === 1 ? (items[0]?.id ?? text) : text;
}

async function readField(
  visit: OpenVisit,
  field: Field,
  path: string,
  keepBlankLines: boolean,
): Promise<unknown> {
  const { shape } = field;
  if (shape.kind === 'group') {
    return readAnswers(visit, shape.fields, keepBlankLines, path);
  }
  if (shape.kind === 'list') {
    const count = Math.min(Number(visit.body[`_lines.${path}`]) || 0, shape.maximum);
    const lines: Input[] = [];
    for (let line = 0; line < count; line += 1) {
      if (visit.body._do !== `remove ${pathTo(path, line)}`) {
        lines.push(await readAnswers(visit, shape.fields, keepBlankLines, pathTo(path, line)));
      }
    }
    const added = visit.body._do === `add ${path}` ? [{}] : [];
    return keepBlankLines ? [...lines, ...added] : lines.filter((line) => !isBlank(line));
  }
  const text = (visit.body[path] ?? '').trim();
  const { control } = shape;
  if (text === '') {
    return text;
  }
  if (control.type === 'checkbox' || control.type === 'yes-no') {
    return text === 'true';
  }
  if (control.type === 'date') {
    return dateTypedIn(path, text, visit.present.today) ?? text;
  }
  if (control.type === 'employee') {
    return employeeOf(text, visit);
  }
  return control.type === 'code' ? codeOf(text, control.table, visit) : text;
}

/** Whether the button pressed only adds or removes a line of a list. */
export const isLineChange = ({ body }: OpenVisit): boolean => /^(add|remove) /.test(body._do ?? '');

function isAsShown(visit: OpenVisit, { shape }: Field, path: string): boolean {
  return shape.kind === 'value'
    ? (visit.body[path] ?? '').trim() === visit.body[shownName(path)]
    : Object.entries(shape.fields).every(([name, part]) =>
        isAsShown(visit, part, pathTo(path, name)),
      );
}

/**
 * A posted form as the fields' input. A field left as the record had it is left out, so that it
 * cannot undo another document's change.
 */
export async function readAnswers(
  visit: OpenVisit,
  fields: FieldSet,
  keepBlankLines = isLineChange(visit),
  parent = '',
): Promise<Input> {
  const answers: Input = {};
  for (const [name, field] of Object.entries(fields)) {
    const path = pathTo(parent, name);
    const value = await readField(visit, field, path, keepBlankLines);
    const isAnswered = field.keepsRecord
      ? !isAsShown(visit, field, path)
      : !isBlank(value) || (keepBlankLines && field.shape.kind !== 'value');
    if (isAnswered) answers[name] = value;
  }
  return answers;
}
