import {
  addDays,
  addMonths,
  daysBetween,
  LATEST_DATE,
  startOfYear,
  yearOf,
  type CalendarDate,
} from '../calendar/dates';

export interface TimeAxis {
  first: CalendarDate;
  last: CalendarDate;
  /** Few enough to label on a phone. */
  ticks: CalendarDate[];
  isByYear: boolean;
}

const MOST_TICKS = 5;
const STEPS_IN_MONTHS = [1, 3, 6, 12, 24, 60, 120, 240, 600, 1200];

const monthsSinceYearZero = (date: CalendarDate): number =>
  yearOf(date) * 12 + Number(date.slice(5, 7)) - 1;

/** From the first date to a little past the last, so that what has no end is seen to run on. */
export function axisFor(dates: readonly CalendarDate[]): TimeAxis {
  const sorted = dates.toSorted();
  const [first = LATEST_DATE] = sorted;
  const latest = sorted.at(-1) ?? first;
  const margin = Math.max(14, Math.round(daysBetween(first, latest) / 12));
  const last = addDays(latest, margin);
  const months = monthsSinceYearZero(last) - monthsSinceYearZero(first);
  const step = STEPS_IN_MONTHS.find((each) => months / each < MOST_TICKS) ?? 1200;
  const ticks: CalendarDate[] = [];
  let tick = addMonths(startOfYear(first), -((yearOf(first) * 12) % step));
  for (; tick < last; tick = addMonths(tick, step)) {
    if (tick >= first) ticks.push(tick);
  }
  return { first, last, ticks, isByYear: step >= 12 };
}
