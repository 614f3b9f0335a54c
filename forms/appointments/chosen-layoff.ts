import { formatDate, type CalendarDate } from '../../domain/calendar/dates';
import { layoffsOf, type DatedLayoff } from '../../domain/record/layoffs';
import type { Context, Edit } from '../edits';
import { either } from '../fields/value-fields';
import { appointmentField, type AppointmentChoice } from '../personnel/chosen-appointment';

export const laidOffFrom = {
  ...appointmentField,
  help: 'The one that the person was laid off from.',
};

/** Those that notice has been given of, and that nothing has ended by the date. */
export function openLayoffs({ facts }: Context, date: CalendarDate): DatedLayoff[] {
  return layoffsOf(facts, date).filter(
    ({ noticeDate, ended }) => noticeDate <= date && (ended === undefined || date < ended.on),
  );
}

/** The latest from the appointment named, or from the only one that has any. */
export function chosenLayoff(
  { appointment, effective }: AppointmentChoice,
  context: Context,
): DatedLayoff | undefined {
  const open = openLayoffs(context, effective).filter(({ job }) => job === (appointment ?? job));
  return new Set(open.map(({ job }) => job)).size === 1 ? open.at(-1) : undefined;
}

export function departmentOfLayoff(
  values: AppointmentChoice,
  context: Context,
): string | undefined {
  return chosenLayoff(values, context)?.department;
}

export const namesALayoff: Edit<AppointmentChoice> = {
  number: 1150,
  severity: 'reject',
  check: (values, context) => {
    if (chosenLayoff(values, context) !== undefined) {
      return undefined;
    }
    const jobs = [...new Set(openLayoffs(context, values.effective).map(({ job }) => job))];
    return jobs.length > 0
      ? { field: 'appointment', message: `Choose an appointment with a layoff: ${either(jobs)}.` }
      : {
          field: 'effective',
          message: `This person has no open layoff on ${formatDate(values.effective)}. Check the date.`,
        };
  },
};
