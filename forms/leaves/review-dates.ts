import {
  factOfSetting,
  REVIEW_DATE_NAMES,
  REVIEW_DATES,
  reviewDatesOn,
} from '../../domain/record/review-dates';
import type { Fact } from '../../domain/record/facts';
import type { Context, Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { date } from '../fields/value-fields';
import { defineForm } from '../form';
import { answersOneOf, changesSomething, openingDate } from '../pay-record/shared-edits';
import { outsideEmployment } from '../personnel/findings';

const fields = {
  effective: date({ label: 'Effective date', help: 'The record shows the dates from this day.' }),
  probationEnd: optional(
    date({ label: REVIEW_DATES.probationEnd, help: 'Its last day. Blank keeps the record.' }),
  ),
  nextSalaryReview: optional(
    date({ label: REVIEW_DATES.nextSalaryReview, help: 'Blank keeps the record.' }),
  ),
};
type Values = ValuesOf<typeof fields>;

/** A date that is sent back as it stands is no new setting, so a leave still moves it. */
function settings({ effective, ...dates }: Values, { facts }: Context): Fact[] {
  const recorded = reviewDatesOn(facts, effective);
  const given = REVIEW_DATE_NAMES.flatMap((name) => {
    const day = dates[name];
    return day === undefined ? [] : { name, effective, date: day };
  });
  const changed = given.filter((each) => each.date !== recorded[each.name]);
  return (changed.length > 0 ? changed : given).map(factOfSetting);
}

const fallsWithinEmployment: Edit<Values> = {
  number: 1205,
  severity: 'reject',
  check: (values, { facts }) =>
    outsideEmployment('effective', values.effective, facts) ??
    REVIEW_DATE_NAMES.flatMap((field) => {
      const day = values[field];
      return (day && day < values.effective && outsideEmployment(field, day, facts)) || [];
    }),
};

export const reviewDates = defineForm({
  id: 'review-dates',
  title: 'Probation and salary review dates',
  help: 'When probation ends, and when salary is next reviewed. A leave moves both by itself.',
  subject: 'employee',
  functionCodes: [],
  changesSections: ['Employment'],
  leavesPayAlone: true,
  fields,
  dateField: 'effective',
  prefill: (context) => {
    const effective = openingDate(context);
    return { effective, ...reviewDatesOn(context.facts, effective) };
  },
  edits: [
    fallsWithinEmployment,
    answersOneOf<Values>(REVIEW_DATE_NAMES),
    changesSomething(settings),
  ],
  actionCodes: () => ['20'],
  changes: settings,
});
