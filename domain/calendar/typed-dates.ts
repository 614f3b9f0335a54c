import { isCalendarDate, yearOf, type CalendarDate } from './dates';

/** A year of two digits is at most this far ahead. Any further is read as the century before. */
export const MOST_YEARS_AHEAD = 20;

const TYPED_DATES = [
  /^(?<month>\d\d)(?<day>\d\d)(?<year>\d\d|\d{4})$/,
  /^(?<month>\d\d?)(?<mark>[-/. ])(?<day>\d\d?)\k<mark>(?<year>\d\d|\d{4})$/,
  /^(?<year>\d{4})(?<mark>[-/.])(?<month>\d\d?)\k<mark>(?<day>\d\d?)$/,
];

/**
 * A date as a clerk keys it, month first, or nothing if there is no such day. `isPast` is for a
 * date that cannot lie ahead, such as a birth.
 */
export function readTypedDate(
  typed: string,
  today: CalendarDate,
  { isPast = false } = {},
): CalendarDate | undefined {
  const text = typed.normalize('NFKC').trim();
  const parts = TYPED_DATES.map((pattern) => pattern.exec(text)?.groups).find(Boolean);
  const { year = '', month = '', day = '' } = parts ?? {};
  const inYear = (whole: number | string): string =>
    `${whole}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  let date = inYear(year);
  if (year.length === 2) {
    const latest = isPast ? today : `${yearOf(today) + MOST_YEARS_AHEAD}-12-31`;
    const whole = yearOf(latest) - (yearOf(latest) % 100) + Number(year);
    date = inYear(inYear(whole) > latest ? whole - 100 : whole);
  }
  return isCalendarDate(date) ? date : undefined;
}
