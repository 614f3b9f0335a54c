import { z } from 'zod';
import type { Field, Wording } from './field';
import { valueField } from './value-fields';

/** The catalog fills this. It holds the table form, so a table's column cannot import it. */
export const FORM_TITLES: Record<string, string> = {};

export function formChoice(wording: Wording): Field<string> {
  const rule = 'must be the id of a form, such as hire';
  const schema = z.string(rule).refine((id) => Object.hasOwn(FORM_TITLES, id), rule);
  return valueField(wording, { type: 'choice', options: FORM_TITLES }, 116, schema);
}
