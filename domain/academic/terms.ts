import {
  addDays,
  addMonths,
  earlier,
  endOfMonth,
  startOfMonth,
  yearOf,
  type CalendarDate,
} from '../calendar/dates';
import { workdaysIn } from '../calendar/weekdays';
import type { Period } from '../pay/periods';
import { appointmentFactOn, type Appointment } from '../record/employment';
import type { Fact } from '../record/facts';
import type { ServiceBasis, Term } from '../record/leave-facts';
import type { ControlTables } from '../tables/control-tables';
import { STANDARD_CALENDAR, type AcademicCalendar } from '../tables/leave-tables';

/** How an appointment's service and pay fall in the year. */
export interface Basis {
  basis: ServiceBasis;
  calendar: string;
  isRecorded: boolean;
}

export const UNITS_A_YEAR = { month: 12, quarter: 3, semester: 2 } as const;
export type ServiceUnit = keyof typeof UNITS_A_YEAR;

export const NINE_MONTHS = 9;

/** Without one on record, service is counted by the standard academic year. */
export function basisOn(facts: readonly Fact[], appointment: string, date: CalendarDate): Basis {
  const fact = appointmentFactOn(facts, appointment, 'service-basis', date);
  return {
    basis: fact?.basis ?? '9/12',
    calendar: fact?.calendar ?? STANDARD_CALENDAR,
    isRecorded: fact !== undefined,
  };
}

/** July to June. */
export function academicYearOn(date: CalendarDate): Period {
  const first = yearOf(date) - (date.slice(5) < '07' ? 1 : 0);
  return { begin: `${first}-07-01`, end: `${first + 1}-06-30` };
}

/** The date that `MM-DD` stands for in an academic year. */
export function dayIn(year: Period, monthAndDay: string): CalendarDate {
  return `${yearOf(monthAndDay < '07' ? year.end : year.begin)}-${monthAndDay}`;
}

/** A calendar that was added during a year serves that year too. */
function calendarFor(
  code: string,
  year: Period,
  tables: ControlTables,
): AcademicCalendar | undefined {
  const row = tables.row('academic-calendars', code, year.begin);
  return (row ?? tables.versions('academic-calendars', code)[0])?.values;
}

/** Nine months in two semesters divide in the middle of a month. */
function monthsAfter(first: CalendarDate, months: number): CalendarDate {
  return addDays(addMonths(first, Math.floor(months)), Number.isInteger(months) ? 0 : 15);
}

function partOf(first: CalendarDate, months: number, position: number): Period {
  return {
    begin: monthsAfter(first, months * position),
    end: addDays(monthsAfter(first, months * (position + 1)), -1),
  };
}

/** The quarters or semesters of the academic year that holds a date. A fiscal year has four. */
export function termsOf(
  { basis, calendar: code }: Pick<Basis, 'basis' | 'calendar'>,
  date: CalendarDate,
  tables: ControlTables,
): Term[] {
  const year = academicYearOn(date);
  if (basis === 'fiscal') {
    return ['Summer', 'Fall', 'Winter', 'Spring'].map((name, position) => {
      const quarter = partOf(year.begin, 3, position);
      return { name, ...quarter, service: quarter };
    });
  }
  const { terms = [], firstOfNineMonths = 7 } = calendarFor(code, year, tables) ?? {};
  const [first, months] =
    basis === '9/9'
      ? [addMonths(year.begin, firstOfNineMonths - 7), NINE_MONTHS]
      : [year.begin, 12];
  return terms.map(({ name, serviceBegins, serviceEnds }, position) => ({
    name,
    ...partOf(first, months / terms.length, position),
    service: { begin: dayIn(year, serviceBegins), end: dayIn(year, serviceEnds) },
  }));
}

export const canBePaidInNinths = ({
  schedule,
  annualRate,
}: Pick<Appointment, 'schedule' | 'annualRate'>): boolean =>
  (schedule === 'MO' || schedule === 'MA') && annualRate !== undefined;

/** The months that pay a 9/9 salary, in the academic year of a date. Other appointments have none. */
export function nineMonthsOn(
  facts: readonly Fact[],
  held: Appointment,
  date: CalendarDate,
  tables: ControlTables,
): Period | undefined {
  // Every stretch of everyone's pay asks this.
  if (!facts.some(({ kind }) => kind === 'service-basis')) {
    return undefined;
  }
  const basis = basisOn(facts, held.number, date);
  const isInNinths = basis.basis === '9/9' && canBePaidInNinths(held);
  const [first] = isInNinths ? termsOf(basis, date, tables) : [];
  return first && partOf(first.begin, NINE_MONTHS, 0);
}

export function monthsOf(date: CalendarDate): Period[] {
  const { begin } = academicYearOn(date);
  return Array.from({ length: 12 }, (_, position) => partOf(begin, 1, position));
}

/** What service is counted in. */
export function unitOf(basis: Basis, date: CalendarDate, tables: ControlTables): ServiceUnit {
  if (basis.basis === 'fiscal') {
    return 'month';
  }
  return termsOf(basis, date, tables).length === UNITS_A_YEAR.semester ? 'semester' : 'quarter';
}

/** The first day of each academic year that a span touches. */
export function yearsIn({ begin, end }: Period): CalendarDate[] {
  const first = academicYearOn(begin).begin;
  const years = yearOf(academicYearOn(end).begin) - yearOf(first) + 1;
  return Array.from({ length: years }, (_, position) => addMonths(first, 12 * position));
}

/** A span, cut at the end of each month. */
export function byMonth({ begin, end }: Period): Period[] {
  const spans: Period[] = [];
  for (let first = begin; first <= end; first = addDays(endOfMonth(first), 1)) {
    spans.push({ begin: first, end: earlier(end, endOfMonth(first)) });
  }
  return spans;
}

export function workdaysInMonthOf(date: CalendarDate): number {
  return workdaysIn(startOfMonth(date), endOfMonth(date));
}
