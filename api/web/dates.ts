import type { CalendarDate } from '../../domain/calendar/dates';
import { readTypedDate } from '../../domain/calendar/typed-dates';
import { isBirth } from '../../forms/fields/keyed-dates';
import { textsOf, type Texts } from './visit';

const CALENDAR = '_calendar.';

export const NOT_A_DATE = 'That is not a date. Write it like 033126 or 03/31/2026.';

/** The calendar beside a date field. That it was sent also says that the field holds a date. */
export const calendarName = (name: string): string => CALENDAR + name;

export function dateTypedIn(
  name: string,
  typed: string,
  today: CalendarDate,
): CalendarDate | undefined {
  return readTypedDate(typed, today, { isPast: isBirth(name) });
}

export function dateFieldsIn(texts: Texts): string[] {
  return Object.keys(texts)
    .filter((name) => name.startsWith(CALENDAR))
    .map((name) => name.slice(CALENDAR.length));
}

/** Each date field's text as `YYYY-MM-DD`. What is no date stays, for the edits to speak of. */
export function withDatesRead(texts: Texts, today: CalendarDate): Texts {
  const read = textsOf(texts);
  for (const name of dateFieldsIn(texts)) {
    const typed = texts[calendarName(name)] || (texts[name] ?? '').trim();
    read[name] = dateTypedIn(name, typed, today) ?? typed;
    delete read[calendarName(name)];
  }
  return read;
}

/** The dates of an address that was typed or kept, and so came without its calendar. */
export function withAddressDatesRead(query: Texts, today: CalendarDate): Texts {
  const read = textsOf(query);
  for (const name of ['asOf', 'knownAt']) {
    const date = dateTypedIn(name, query[name] ?? '', today);
    if (date !== undefined) read[name] = date;
  }
  return read;
}
