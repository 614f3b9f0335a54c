import { FORMS } from '../catalog';
import { pathTo, type Field, type FieldSet, type Wording } from '../fields/field';
import type { Form } from '../form';
import { TABLE_CHANGE, tableChange } from '../tables/table-change';
import { TABLE_NAMES, TABLES } from '../tables/table-definitions';
import { meaningIn } from './meanings/meanings';

/** A form or a control table, as help explains it. */
export interface Explained {
  /** The form's id, or the table's name. */
  id: string;
  kind: 'forms' | 'tables';
  title: string;
  help: string;
  form: Form;
}

export const EXPLAINED: readonly Explained[] = [
  ...FORMS.filter(({ id }) => id !== TABLE_CHANGE).map((form): Explained => {
    const { id, title, help } = form;
    return { id, kind: 'forms', title, help, form };
  }),
  ...TABLE_NAMES.map((id): Explained => {
    const { title, help } = TABLES[id];
    return { id, kind: 'tables', title, help, form: tableChange(id) };
  }),
];

export function findExplained(kind: string, id: unknown): Explained | undefined {
  return EXPLAINED.find((each) => each.kind === kind && each.id === id);
}

/** Every field that is shown, parts included. A path leaves out the numbers of lines. */
export function fieldsWithin(fields: FieldSet, parent = ''): [path: string, field: Field][] {
  return Object.entries(fields).flatMap(([name, field]): [string, Field][] => {
    const { shape } = field;
    const path = pathTo(parent, name);
    if (shape.kind !== 'value') {
      return [[path, field], ...fieldsWithin(shape.fields, path)];
    }
    return shape.control.type === 'hidden' ? [] : [[path, field]];
  });
}

export const withoutLines = (path: string): string => path.replace(/\.\d+(?=\.|$)/g, '');

export function fieldAt(fields: FieldSet, path: string): Field | undefined {
  const [name = '', ...rest] = path.split('.');
  const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
  if (field === undefined || rest.length === 0) {
    return field;
  }
  return field.shape.kind === 'value' ? undefined : fieldAt(field.shape.fields, rest.join('.'));
}

/** A field's own meaning, or else the dictionary's. Failing both, its hint has to serve. */
export function meaningOf(wording: Wording, path: string, places: string[]): string | undefined {
  return wording.meaning ?? meaningIn(places, wording.label, withoutLines(path)) ?? wording.help;
}

export function meaningOn({ id, form }: Explained, path: string, field: Field): string | undefined {
  return meaningOf(field, path, [id, form.id]);
}
