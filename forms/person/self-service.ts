import type { Message } from '../../domain/documents/messages';
import { SELF_SERVICE } from '../../domain/documents/own-forms';
import type { Context } from '../edits';
import type { FieldSet, Input } from '../fields/field';
import type { Form } from '../form';

/** Rejects each answer that an employee gave where only their office may. */
export function officeFieldsSet(
  form: string,
  fields: FieldSet,
  values: Input,
  { selfService }: Context,
): Message[] {
  const own = selfService ? SELF_SERVICE[form] : undefined;
  if (own?.fields === undefined) {
    return [];
  }
  const allowed = [...own.fields, ...(own.tolerated ?? [])];
  return Object.entries(fields).flatMap(([field, { label, fallback, shape }]) => {
    const isClearBox =
      shape.kind === 'value' && shape.control.type === 'checkbox' && values[field] === false;
    const isSet = values[field] !== undefined && values[field] !== fallback && !isClearBox;
    const message = `"${label}" is for your office to set. Leave it out, and ask them.`;
    return isSet && !allowed.includes(field)
      ? [{ number: 1350, severity: 'reject', field, message }]
      : [];
  });
}

/** The form as its page shows it to the context's author. */
export function formToFill(form: Form, context: Context): Form {
  const whole = { ...form, ...form.page?.(context) };
  const own = context.selfService ? SELF_SERVICE[form.id] : undefined;
  if (own?.fields === undefined) {
    return whole;
  }
  const { request, help, fields } = own;
  return {
    ...whole,
    title: request,
    help,
    fields: Object.fromEntries(
      Object.entries(whole.fields).filter(([name]) => fields.includes(name)),
    ),
    sections: form.sections?.filter(({ from }) => fields.includes(from)),
  };
}
