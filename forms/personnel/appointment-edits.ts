import { formatDate, type CalendarDate } from '../../domain/calendar/dates';
import type { Severity } from '../../domain/documents/messages';
import { formatPercent, sum } from '../../domain/money/decimals';
import { makesAnException, rangeEdits, type Offer } from '../appointments/range-edits';
import { honorsLayoffRights, isNoRecall } from '../appointments/rights-edits';
import type { Context, Edit, Finding } from '../edits';
import { closedCode, unbalancedFunding, unusableAccounts } from './findings';
import {
  newAppointments,
  offerOf,
  type JobValues,
  type NewAppointment,
  type SteppedValues,
} from './new-appointments';
import { closedAccrualType } from './payroll-edits';
import { belowMinimumWage, noTimeToPay, notOneRate, zeroRate } from './rate-findings';

type Check = (appointment: NewAppointment, context: Context) => Finding | Finding[] | undefined;

interface AppointmentEdit {
  number: number;
  severity: Severity;
  /** The fields it depends on. It still runs when another one could not be read. */
  reads: (keyof SteppedValues)[];
  check: Check;
}

// A step that gives no rate has an edit of its own.
const hasOneRate: Check = ({ rate, step }) =>
  step !== undefined && (rate.annualRate ?? rate.hourlyRate) === undefined
    ? undefined
    : notOneRate(rate);
const paysSomething: Check = ({ rate }) => zeroRate(rate);
const hasTimeToPay: Check = ({ percent, terms }) => noTimeToPay(percent, terms.time);
const meetsMinimumWage: Check = ({ rate, begin }, { tables }) =>
  belowMinimumWage(rate, tables.employer(begin).minimumWage);

const usesOpenCodes: Check = ({ terms, begin }, { tables }) =>
  (['department', 'title'] as const).flatMap(
    (field) =>
      closedCode({ field, table: `${field}s`, noun: field, value: terms[field] }, begin, tables) ??
      [],
  );

const endsAfterItBegins: Check = ({ terms, begin }) =>
  terms.end !== undefined && terms.end < begin
    ? { field: 'end', message: `The appointment begins on ${formatDate(begin)}. End it later.` }
    : undefined;

const RATES: AppointmentEdit['reads'] = ['annualRate', 'hourlyRate', 'step', 'title'];

const EDITS: AppointmentEdit[] = [
  { number: 601, severity: 'reject', reads: RATES, check: hasOneRate },
  { number: 602, severity: 'reject', reads: RATES, check: paysSomething },
  { number: 603, severity: 'reject', reads: [...RATES, 'percent', 'time'], check: hasTimeToPay },
  { number: 604, severity: 'warning', reads: RATES, check: meetsMinimumWage },
  { number: 605, severity: 'reject', reads: ['department', 'title'], check: usesOpenCodes },
  { number: 606, severity: 'reject', reads: ['end'], check: endsAfterItBegins },
  {
    number: 607,
    severity: 'reject',
    reads: ['funding'],
    check: ({ distributions, begin }, { tables }) =>
      unusableAccounts('funding', distributions, begin, tables),
  },
  {
    number: 608,
    severity: 'reject',
    reads: ['funding', 'percent'],
    check: ({ distributions, percent }) => unbalancedFunding('funding', distributions, percent),
  },
];

/** The same edits for a job as a change would leave it. `jobsOf` gives none where it cannot tell. */
export function editsOfChangedJob<Values, Job extends NewAppointment>(
  jobsOf: (values: Values, context: Context) => Job[],
  isAtIssue: (values: Values, job: Job, field: string) => boolean,
): Edit<Values>[] {
  return EDITS.map(({ number, severity, check }) => ({
    number,
    severity,
    check: (values, context) =>
      jobsOf(values, context).flatMap((job) =>
        [check(job, context) ?? []]
          .flat()
          .filter(({ field }) => isAtIssue(values, job, field.split('.')[0] ?? '')),
      ),
  }));
}

/** The edits that depend on the job alone, and not on who holds it. */
export const JOB_EDIT_NUMBERS = EDITS.map(({ number }) => number);

/** A roster may hold people without salary or fixed hours; its reader warns of them. */
export const EDITS_WAIVED_FOR_IMPORTS = [602, 603];

function only(values: JobValues, names: (keyof SteppedValues)[]): JobValues {
  const picked = Object.fromEntries(names.map((name) => [name, values[name]]));
  return { ...picked, additionalAppointments: values.additionalAppointments };
}

/** The edits of each appointment that a hire or a rehire opens. */
export function appointmentEdits<Values extends JobValues>(
  beginOf: (values: Values) => CalendarDate,
): Edit<Values>[] {
  const perAppointment = EDITS.map(({ number, severity, reads, check }): Edit<Values> => ({
    number,
    severity,
    check: (values, context) =>
      newAppointments(only(values, reads), beginOf(values), context).flatMap((appointment) =>
        [check(appointment, context) ?? []]
          .flat()
          .map((finding) => ({ ...finding, field: appointment.prefix + finding.field })),
      ),
  }));
  const accruesByAnOpenType: Edit<Values> = {
    number: 651,
    severity: 'reject',
    check: (values, { tables }) => closedAccrualType(values.leaveCode, beginOf(values), tables),
  };
  return [...perAppointment, staysWithinFullTime, hasAKnownSupervisor, accruesByAnOpenType];
}

/** What a form checks of the jobs that it fills, and an import of people already in them does not. */
export function hiringRules<Values extends JobValues>(
  beginOf: (values: Values) => CalendarDate,
  jobOf: (values: Values, context: Context) => JobValues = (values) => values,
): { edits: Edit<Values>[]; secondApproval: (values: Values, context: Context) => boolean } {
  const opened = (values: Values, context: Context): NewAppointment[] =>
    newAppointments(
      only(jobOf(values, context), [...RATES, 'department', 'type']),
      beginOf(values),
      context,
    );
  const offersOf = (values: Values, context: Context): Offer[] =>
    opened(values, context).map(offerOf);
  return {
    edits: [...rangeEdits(offersOf), honorsLayoffRights(opened), isNoRecall(opened)],
    secondApproval: makesAnException(offersOf),
  };
}

const staysWithinFullTime: Edit<JobValues> = {
  number: 609,
  severity: 'reject',
  check: ({ additionalAppointments, percent }) => {
    if (additionalAppointments === undefined) {
      return undefined;
    }
    const total = sum([{ percent }, ...additionalAppointments].map((each) => each.percent ?? '1'));
    const message = `The appointments add up to ${formatPercent(total.toFixed())}. Keep them within full time.`;
    return total.gt(1) ? { field: 'percent', message } : undefined;
  },
};

export const hasAKnownSupervisor: Edit<{ supervisor?: string }> = {
  number: 610,
  severity: 'reject',
  check: ({ supervisor }, { employees, employeeId }) => {
    if (supervisor === undefined) {
      return undefined;
    }
    if (supervisor === employeeId) {
      return { field: 'supervisor', message: 'Nobody supervises themselves. Pick someone else.' };
    }
    const message = `There is no employee "${supervisor}". Pick the supervisor from the list.`;
    return employees.has(supervisor) ? undefined : { field: 'supervisor', message };
  },
};
