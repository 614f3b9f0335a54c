import { formatDate } from '../../domain/calendar/dates';
import type { Fact } from '../../domain/record/facts';
import {
  datesMovedBy,
  factOfSetting,
  REVIEW_DATE_NAMES,
  REVIEW_DATES,
  type Lengthening,
  type MovedDate,
  type ReviewDates,
} from '../../domain/record/review-dates';
import type { Context, Edit } from '../edits';
import { optional } from '../fields/field';
import { date } from '../fields/value-fields';
import type { Section } from '../form';

export const movedDateFields = {
  probationEnd: optional(
    date({
      label: REVIEW_DATES.probationEnd,
      help: 'Blank moves the date on record by the days of leave.',
      meaning:
        'Time on leave is not service on probation, so a probation that is running ends later by the length of the leave. Give a date to set another, or the date on record to keep it.',
    }),
  ),
  nextSalaryReview: optional(
    date({
      label: REVIEW_DATES.nextSalaryReview,
      help: 'Blank moves the date on record by the days of unpaid leave.',
      meaning:
        'Unpaid leave puts off a salary review by its length. Paid leave does so only if you give a new date, which then follows any change in the return.',
    }),
  ),
};

export const MOVED_DATES_SECTION: Section = {
  title: 'Probation and salary review',
  from: 'probationEnd',
};

/** What a form that sets a leave's length needs, to move the two dates with it. */
export function movingDates<Values extends ReviewDates>(
  changeOf: (values: Values, context: Context) => Lengthening | undefined,
): { edits: Edit<Values>[]; facts: (values: Values, context: Context) => Fact[] } {
  const movedBy = (values: Values, context: Context): MovedDate[] => {
    const change = changeOf(values, context);
    return change ? datesMovedBy(change, values, context.facts) : [];
  };
  const movesDatesForward: Edit<Values> = {
    number: 510,
    severity: 'reject',
    check: (values, context) => {
      const begin = changeOf(values, context)?.leave.begin ?? '';
      return REVIEW_DATE_NAMES.filter((field) => (values[field] ?? begin) < begin).map((field) => ({
        field,
        message: `${REVIEW_DATES[field]} is before the leave begins. Give the new date or leave it blank.`,
      }));
    },
  };
  const saysWhatMoves: Edit<Values> = {
    number: 1200,
    severity: 'information',
    check: (values, context) =>
      REVIEW_DATE_NAMES.flatMap((field) => {
        const last = movedBy(values, context).findLast(({ name }) => name === field);
        if (last?.was === undefined) {
          return [];
        }
        const message = `"${REVIEW_DATES[field]}" moves with the leave, from ${formatDate(last.was)} to ${formatDate(last.date)}.`;
        return { field, message };
      }),
  };
  return {
    edits: [movesDatesForward, saysWhatMoves],
    facts: (values, context) => movedBy(values, context).map(factOfSetting),
  };
}
