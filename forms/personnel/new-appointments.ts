import type { CalendarDate } from '../../domain/calendar/dates';
import type { DecimalText } from '../../domain/money/decimals';
import { nextAppointmentNumber } from '../../domain/record/employment';
import type { AppointmentTerms, Distribution, Fact, Rate } from '../../domain/record/facts';
import { stepOfRate } from '../../domain/tables/salary-ranges';
import type { Offer } from '../appointments/range-edits';
import { afterTheRate, rateAnswered, step } from '../appointments/rate-fields';
import type { Context } from '../edits';
import { list, optional } from '../fields/field';
import { appointmentFields, toDistributions, type AppointmentValues } from './appointment-fields';

const FULL_TIME = '1.0000';
export const NO_ACCRUAL = 'N';

export const additionalAppointments = optional(
  list(
    {
      label: 'Additional appointments',
      help: 'For someone who starts in more than one job.',
      itemLabel: 'Additional appointment',
      maximum: 8,
    },
    afterTheRate(
      { ...appointmentFields, department: { ...appointmentFields.department, required: true } },
      { step },
    ),
  ),
);

export type SteppedValues = AppointmentValues & { step?: DecimalText };

export interface JobValues extends SteppedValues {
  leaveCode?: string;
  supervisor?: string;
  rangeException?: string;
  additionalAppointments?: SteppedValues[];
}

/** An appointment that a form would open, with every default filled in. */
export interface NewAppointment {
  /** What goes before a field's name in a message: nothing, or its place in the list. */
  prefix: string;
  begin: CalendarDate;
  terms: AppointmentTerms;
  rate: Rate;
  /** The one that the preparer gave. */
  step?: DecimalText;
  percent: DecimalText;
  distributions: Distribution[];
}

function complete(
  values: SteppedValues & { leaveCode?: string },
  prefix: string,
  begin: CalendarDate,
  { tables, today }: Context,
): NewAppointment {
  const employer = tables.employer(today);
  const { titleName, percent = FULL_TIME } = values;
  const title = values.title ?? employer.title;
  const { annualRate, hourlyRate } =
    rateAnswered(values, tables.open('salary-ranges', title, begin)) ?? {};
  const hourly = hourlyRate !== undefined;
  const ownName = tables.nameOf('titles', title, begin);
  return {
    prefix,
    begin,
    terms: {
      department: values.department ?? employer.department,
      title,
      workingTitle: titleName?.toLowerCase() === ownName?.toLowerCase() ? undefined : titleName,
      type: values.type ?? 'career',
      end: values.end,
      ...(values.end !== undefined && values.budgetaryEnd && { budgetaryEnd: true }),
      schedule: values.schedule ?? (hourly ? employer.hourlySchedule : employer.salariedSchedule),
      time: values.time ?? (hourly ? 'positive' : 'exception'),
      exempt: values.exempt ?? !hourly,
      leaveCode: values.leaveCode ?? NO_ACCRUAL,
    },
    rate: { annualRate, hourlyRate },
    step: values.step,
    percent,
    distributions: toDistributions(values.funding ?? { [employer.account]: percent }),
  };
}

export function newAppointments(
  values: JobValues,
  begin: CalendarDate,
  context: Context,
): NewAppointment[] {
  const additional = (values.additionalAppointments ?? []).map((each, line) =>
    complete(
      { ...each, leaveCode: values.leaveCode },
      `additionalAppointments.${line}.`,
      begin,
      context,
    ),
  );
  return [complete(values, '', begin, context), ...additional];
}

export function offerOf({ prefix, begin, terms, rate, step: given }: NewAppointment): Offer {
  return { prefix, date: begin, title: terms.title, rate, step: given };
}

export function appointmentFacts(appointments: NewAppointment[], context: Context): Fact[] {
  return appointments.flatMap(
    ({ begin: effective, terms, rate, percent, distributions }, added): Fact[] => {
      const appointment = nextAppointmentNumber(context.facts, added);
      const onStep = stepOfRate(context.tables.open('salary-ranges', terms.title, effective), rate);
      return [
        { kind: 'appointment', effective, appointment, ...terms },
        { kind: 'rate', effective, appointment, ...rate },
        { kind: 'percent', effective, appointment, percent },
        { kind: 'funding', effective, appointment, distributions },
        ...(onStep ? [{ kind: 'step', effective, appointment, step: onStep } as const] : []),
      ];
    },
  );
}
