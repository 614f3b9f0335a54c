import { z } from 'zod';
import { MOST_YEARS_AHEAD } from '../../domain/calendar/typed-dates';
import type { Control, Field, ValueShape } from '../fields/field';
import { TABLES } from '../tables/table-definitions';

export const DATE_FORMAT =
  'MMDDYY, such as 033126. 03/31/26, 03/31/2026, 03312026 and 2026-03-31 will do too. A year of ' +
  `two digits is at most ${MOST_YEARS_AHEAD} years ahead, and a birth is in the past.`;

export function formatOfControl(control: Control): string | undefined {
  switch (control.type) {
    case 'date':
      return DATE_FORMAT;
    case 'checkbox':
      return 'Tick the box for yes.';
    case 'yes-no':
      return 'Yes or no.';
    case 'choice':
      return 'One of its list.';
    case 'appointment':
      return "One of the person's appointments, by its number.";
    case 'employee':
      return 'An employee id, or the start of a name. Choose from the names that appear.';
    case 'code':
      return `A code from the table "${TABLES[control.table].title}", open on the form's date.`;
    case 'hidden':
      return 'PPS fills it in.';
    default:
      return undefined;
  }
}

/** What the field's own edit says of a wrong answer, so that help cannot drift from the rule. */
function ruleOf({ schema }: ValueShape): string {
  const rule = schema.safeParse(',').error?.issues[0]?.message;
  const most = schema instanceof z.ZodString ? schema.maxLength : null;
  if (rule !== undefined) {
    return `It ${rule}.`;
  }
  return most === null ? 'Text.' : `Text of up to ${most.toLocaleString('en-US')} characters.`;
}

export function formatOf({ shape }: Field): string {
  if (shape.kind === 'value') {
    const kept = shape.control.type === 'secret' ? ' Once saved, only its last digits show.' : '';
    return formatOfControl(shape.control) ?? ruleOf(shape) + kept;
  }
  const parts = Object.values(shape.fields).map(({ label }) => label);
  return shape.kind === 'group'
    ? `In parts: ${parts.join('; ')}.`
    : `Up to ${shape.maximum.toLocaleString('en-US')} lines, each with: ${parts.join('; ')}.`;
}
