import { academicYearOn, dayIn } from '../../../domain/academic/terms';
import { daysBetween, isCalendarDate } from '../../../domain/calendar/dates';
import {
  SERVICE_COUNTS,
  type AcademicCalendar,
  type LeaveTables,
} from '../../../domain/tables/leave-tables';
import { list, optional, type Field } from '../../fields/field';
import {
  choice,
  patterned,
  quantity,
  tableCode,
  text,
  wholeNumber,
  yesOrNo,
} from '../../fields/value-fields';
import { name, type TableDefinitions } from '../table-definition';

// It has no February 29, which most years lack.
const ANY_YEAR = academicYearOn('2026-07-01');
const SHORTEST_TERM_IN_DAYS = 7;

const monthAndDay = (label: string): Field<string> =>
  patterned(
    { label, help: 'The month and day, such as 09-21.' },
    /^\d\d-\d\d$/,
    'must be a month and day, written like 09-21',
  );

function problemOfTerms({ terms }: AcademicCalendar): string | false {
  const days = terms
    .flatMap(({ serviceBegins, serviceEnds }) => [serviceBegins, serviceEnds])
    .map((day) => dayIn(ANY_YEAR, day));
  const unreal = days.find((day) => !isCalendarDate(day));
  if (unreal !== undefined) {
    return `${unreal.slice(5)} is not a day of every year. Write the month first.`;
  }
  if (terms.length < 2) {
    return 'A year has three quarters or two semesters. List them all.';
  }
  const isInOrder = days.slice(1).every((day, before) => {
    const least = before % 2 === 0 ? SHORTEST_TERM_IN_DAYS : 1;
    return daysBetween(days[before] ?? day, day) >= least;
  });
  return !isInOrder && 'List the terms in order from July, each a week or longer, with no overlap.';
}

export const LEAVE_TABLES: TableDefinitions<LeaveTables> = {
  'academic-calendars': {
    title: 'Academic calendars',
    help: "Each term's days of service. A year takes the version in force on its July 1, so date a change then.",
    columns: {
      name,
      terms: list(
        {
          label: 'Terms',
          help: 'Three quarters or two semesters, from the fall.',
          itemLabel: 'Term',
          maximum: 3,
        },
        {
          name: text({ label: 'Name', help: 'Such as Fall.' }, 30),
          serviceBegins: monthAndDay('Service begins'),
          serviceEnds: monthAndDay('Service ends'),
        },
      ),
      firstOfNineMonths: wholeNumber(
        { label: 'First month of 9/9 pay', help: 'From 7, for July, to 10, for October.' },
        7,
        10,
      ),
    },
    problems: (calendar) => ({ terms: problemOfTerms(calendar) }),
  },
  'academic-titles': {
    title: 'Academic titles',
    help: "What service in a title earns and counts toward. The code is the title's.",
    columns: {
      name,
      earnsSabbatical: yesOrNo({
        label: 'Earns sabbatical credit',
        help: 'One credit for each term at half time or more.',
      }),
      mostYearsOfCredit: optional(
        wholeNumber(
          { label: 'Most years of credit held', help: 'Blank if there is no ceiling.' },
          1,
          50,
        ),
      ),
      count: optional(
        choice({ label: 'Service is counted', help: 'Blank if it is not.' }, SERVICE_COUNTS),
      ),
      fund: optional(
        tableCode({ label: 'State fund', help: 'Only for the count on state funds.' }, 'funds'),
      ),
      limitInYears: optional(
        wholeNumber({ label: 'Limit, in years', help: 'Blank if the count has none.' }, 1, 50),
      ),
    },
    problems: ({ count, fund }) => ({
      fund: count === 'state-funds' && fund === undefined && 'Name the fund that is counted.',
    }),
  },
  'sabbatical-types': {
    title: 'Sabbatical types',
    help: "The leave types that use sabbatical credit. The code is the leave type's.",
    columns: {
      name,
      creditsPerTerm: quantity(
        {
          label: 'Credits for one term',
          help: 'At full salary. A share of salary uses that share.',
        },
        { places: 2, maximum: 99, example: '9' },
      ),
      payType: tableCode({ label: 'Paid as', help: 'In place of regular pay.' }, 'pay-types'),
    },
  },
};
