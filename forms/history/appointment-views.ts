import { LATEST_DATE, type CalendarDate } from '../../domain/calendar/dates';
import {
  joinStretches,
  stretchesByAppointment,
  type Stretch,
} from '../../domain/history/stretches';
import { APPOINTMENT_TYPES, SCHEDULES, TIME_REPORTING } from '../../domain/record/codes';
import { appointmentFactOn, type Appointment } from '../../domain/record/employment';
import { SERVICE_BASES, type ServiceBasis } from '../../domain/record/leave-facts';
import {
  actionsCell,
  choiceCell,
  codeCell,
  dateCell,
  percentCell,
  rateCell,
  textCell,
} from './cells';
import { defineView, entriesBehind, type Line, type Source } from './history-view';

export const APPOINTMENT_COLUMNS = {
  appointment: 'Appointment',
  title: 'Title',
  workingTitle: 'Working title',
  department: 'Department',
  type: 'Type',
  program: 'Personnel program',
  unit: 'Bargaining unit',
  overtime: 'Overtime',
  percent: 'Percent',
  begin: 'Begin',
  end: 'End',
  schedule: 'Pay schedule',
  basis: 'Service basis',
  time: 'Time reporting',
  leaveCode: 'Leave accrual',
};

export type AppointmentKey = keyof typeof APPOINTMENT_COLUMNS;

export function basisOf(
  { facts }: Source,
  { number }: Appointment,
  date: CalendarDate,
): ServiceBasis | undefined {
  return appointmentFactOn(facts, number, 'service-basis', date)?.basis;
}

export function appointmentCells(
  { appointment: terms, begin, end }: Stretch,
  source: Source,
): Line<AppointmentKey>['cells'] {
  const { tables } = source;
  const title = tables.row('titles', terms.title, begin)?.values;
  return {
    appointment: textCell(terms.number),
    title: codeCell(tables, 'titles', terms.title, begin),
    workingTitle: textCell(terms.workingTitle),
    department: codeCell(tables, 'departments', terms.department, begin),
    type: choiceCell(APPOINTMENT_TYPES, terms.type),
    program: textCell(title?.program),
    unit: textCell(title?.unit),
    overtime: terms.exempt ? textCell('exempt', 'Exempt') : textCell('non-exempt', 'Not exempt'),
    percent: percentCell(terms.percent),
    begin: dateCell(begin),
    end: dateCell(end),
    schedule: choiceCell(SCHEDULES, terms.schedule),
    basis: choiceCell(SERVICE_BASES, basisOf(source, terms, begin)),
    time: choiceCell(TIME_REPORTING, terms.time),
    leaveCode: codeCell(tables, 'accrual-types', terms.leaveCode, begin),
  };
}

/** A change to any of these begins a new appointment in history, though its number stays. */
export function keyTermsOf(terms: Appointment): unknown[] {
  const { title, type, department, percent, hourlyRate } = terms;
  return [title, type, department, Number(percent), hourlyRate === undefined];
}

export const payOf = ({ annualRate, hourlyRate, step }: Appointment): unknown[] => [
  Number(annualRate ?? hourlyRate),
  step,
];

export const appointmentSummary = defineView({
  columns: {
    appointment: 'Number',
    title: 'Title',
    step: 'Step',
    rate: 'Rate',
    percent: 'Percent',
    begin: 'Begin',
    end: 'End',
    action: 'Last action',
    program: 'Program',
    type: 'Type',
    overtime: 'Overtime',
    department: 'Department',
  },
  lines: (source) =>
    stretchesByAppointment(source.facts)
      .flatMap((own) => joinStretches(own, (each) => [keyTermsOf(each), payOf(each), each.exempt]))
      .map((stretch) => {
        const { appointment, begin, end = LATEST_DATE } = stretch;
        // A later change of account is no action on the appointment.
        const causes = stretch.causes.filter(
          ({ kind, effective }) => kind !== 'funding' || effective === begin,
        );
        const cells = {
          ...appointmentCells(stretch, source),
          step: textCell(appointment.step),
          rate: rateCell(appointment),
          action: actionsCell(entriesBehind(source.entries, causes).slice(-1)),
        };
        return { date: begin, through: end, causes, cells };
      }),
});
