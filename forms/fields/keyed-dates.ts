import type { CalendarDate } from '../../domain/calendar/dates';
import { readTypedDate } from '../../domain/calendar/typed-dates';
import { isInput, type Field, type FieldSet, type Input } from './field';

export const isBirth = (name: string): boolean => /birth/i.test(name);

function withDate(name: string, { shape }: Field, answer: unknown, today: CalendarDate): unknown {
  if (shape.kind === 'value') {
    const isKeyed =
      shape.control.type === 'date' && typeof answer === 'string' && /^\d{6}$/.test(answer.trim());
    return (isKeyed && readTypedDate(answer, today, { isPast: isBirth(name) })) || answer;
  }
  const withParts = (item: unknown): unknown =>
    isInput(item) ? withKeyedDates(shape.fields, item, today) : item;
  if (shape.kind === 'group') {
    return withParts(answer);
  }
  return Array.isArray(answer) ? answer.map(withParts) : answer;
}

/**
 * The answers with each MMDDYY date written out. That is done once, as they are saved, since the
 * century of two digits depends on the day. Anything else stays, for the edits to speak of.
 */
export function withKeyedDates(fields: FieldSet, answers: Input, today: CalendarDate): Input {
  return Object.fromEntries(
    Object.entries(answers).map(([name, answer]) => {
      const field = Object.hasOwn(fields, name) ? fields[name] : undefined;
      return [name, field ? withDate(name, field, answer, today) : answer];
    }),
  );
}
