import { academicYearOn, basisOn, isMonthly } from '../../domain/academic/terms';
import { formatDate, later } from '../../domain/calendar/dates';
import type { Fact } from '../../domain/record/facts';
import { SERVICE_BASES } from '../../domain/record/leave-facts';
import type { Context, Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { choice, date, tableCode } from '../fields/value-fields';
import { defineForm } from '../form';
import { changesSomething } from '../pay-record/shared-edits';
import {
  APPOINTMENT_CHOICE_EDITS,
  appointmentField,
  chosenAppointment,
  departmentOfChoice,
  openingAppointment,
} from '../personnel/chosen-appointment';
import { closedCode } from '../personnel/findings';
import { isAnAcademicAppointment } from './academic-edits';
import { ACADEMIC_SECTION } from './academic-words';

const fields = {
  appointment: appointmentField,
  effective: date({
    label: 'Effective date',
    help: "The appointment's first day, or July 1 for a change.",
  }),
  basis: choice(
    {
      label: 'Basis',
      help: 'The months of service, and the months over which they are paid.',
      meaning:
        'On 9/12 a twelfth of the annual rate is paid each month from July, ahead of the service, so the year is settled when someone leaves. On 9/9 a ninth is paid in each of nine months, and nothing in the summer.',
    },
    SERVICE_BASES,
  ),
  calendar: optional(
    tableCode(
      {
        label: 'Academic calendar',
        help: 'Blank keeps the present one, which is the standard one at first.',
      },
      'academic-calendars',
    ),
  ),
};
type Values = ValuesOf<typeof fields>;

function basisFacts(values: Values, context: Context): Fact[] {
  const { effective, basis } = values;
  const appointment = chosenAppointment(values, context)?.number;
  if (appointment === undefined) {
    return [];
  }
  const calendar = values.calendar ?? basisOn(context.facts, appointment, effective).calendar;
  return [
    {
      kind: 'service-basis',
      effective,
      appointment,
      basis,
      ...(basis !== 'fiscal' && { calendar }),
    },
  ];
}

const hasAnOpenCalendar: Edit<Values> = {
  number: 1222,
  severity: 'reject',
  check: ({ calendar: value, effective }, { tables }) =>
    value === undefined
      ? undefined
      : closedCode(
          { field: 'calendar', table: 'academic-calendars', noun: 'academic calendar', value },
          effective,
          tables,
        ),
};

const paysNinthsByTheMonth: Edit<Values> = {
  number: 1223,
  severity: 'reject',
  check: (values, context) => {
    const held = chosenAppointment(values, context);
    const message = '9/9 needs an annual rate on a monthly schedule. Change the appointment first.';
    return values.basis === '9/9' && held && !(isMonthly(held) && held.annualRate !== undefined)
      ? { field: 'basis', message }
      : undefined;
  },
};

const changesOverWithTheYear: Edit<Values> = {
  number: 1224,
  severity: 'warning',
  check: (values, context) => {
    const { effective, basis } = values;
    const held = chosenAppointment(values, context);
    const first = later(academicYearOn(effective).begin, held?.begin ?? effective);
    const wasInNinths = basisOn(context.facts, held?.number ?? '', effective).basis === '9/9';
    const message = `Going between ninths and twelfths in mid-year makes the year's pay differ from the annual rate. Check whether ${formatDate(first)} is meant.`;
    return effective > first && wasInNinths !== (basis === '9/9')
      ? { field: 'effective', message }
      : undefined;
  },
};

export const serviceBasis = defineForm({
  id: 'service-basis',
  title: 'Academic basis',
  help: 'Whether an academic appointment is 9/12, 9/9 or for the fiscal year, and its calendar.',
  subject: 'employee',
  functionCodes: [],
  changesSections: [ACADEMIC_SECTION],
  fields,
  dateField: 'effective',
  prefill: (context, item) => {
    const { held, choice: opening } = openingAppointment(context, item);
    const effective = later(academicYearOn(context.today).begin, held?.begin ?? context.today);
    const { basis, calendar } = basisOn(context.facts, held?.number ?? '', opening.effective);
    return { ...opening, effective, basis, calendar };
  },
  edits: [
    ...APPOINTMENT_CHOICE_EDITS,
    isAnAcademicAppointment,
    hasAnOpenCalendar,
    paysNinthsByTheMonth,
    changesOverWithTheYear,
    changesSomething(basisFacts),
  ],
  department: departmentOfChoice,
  actionCodes: () => ['40'],
  changes: basisFacts,
});
