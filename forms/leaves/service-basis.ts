import { academicYearOn, basisOn, canBePaidInNinths } from '../../domain/academic/terms';
import { formatDate, later } from '../../domain/calendar/dates';
import type { Fact } from '../../domain/record/facts';
import type { Context, Edit } from '../edits';
import type { ValuesOf } from '../fields/field';
import { date } from '../fields/value-fields';
import { defineForm } from '../form';
import { changesSomething } from '../pay-record/shared-edits';
import {
  APPOINTMENT_CHOICE_EDITS,
  appointmentField,
  chosenAppointment,
  departmentOfChoice,
  openingAppointment,
} from '../personnel/chosen-appointment';
import { isAnAcademicAppointment } from './academic-edits';
import { ACADEMIC_SECTION } from './academic-words';
import { basisFact, basisFields, closedCalendar } from './basis-fields';

const fields = {
  appointment: appointmentField,
  effective: date({
    label: 'Effective date',
    help: "The appointment's first day, or July 1 for a change.",
  }),
  ...basisFields,
};
type Values = ValuesOf<typeof fields>;

function basisFacts(values: Values, context: Context): Fact[] {
  const { effective, basis } = values;
  const appointment = chosenAppointment(values, context)?.number;
  if (appointment === undefined) {
    return [];
  }
  const calendar = values.calendar ?? basisOn(context.facts, appointment, effective).calendar;
  return [basisFact({ effective, appointment, basis, calendar })];
}

const hasAnOpenCalendar: Edit<Values> = {
  number: 1222,
  severity: 'reject',
  check: ({ calendar, effective }, { tables }) => closedCalendar(calendar, effective, tables),
};

const paysNinthsByTheMonth: Edit<Values> = {
  number: 1223,
  severity: 'reject',
  check: (values, context) => {
    const held = chosenAppointment(values, context);
    const message = '9/9 needs an annual rate on a monthly schedule. Change the appointment first.';
    return values.basis === '9/9' && held && !canBePaidInNinths(held)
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
