import { appointmentsOn, primaryAppointment } from '../../domain/record/employment';
import type { Fact } from '../../domain/record/facts';
import type { Context, Edit } from '../edits';
import type { ValuesOf } from '../fields/field';
import { date, tableCode } from '../fields/value-fields';
import { defineForm } from '../form';
import { openingDate } from '../pay-record/shared-edits';
import { appointmentEdits, hiringRules } from '../personnel/appointment-edits';
import { appointmentFields } from '../personnel/appointment-fields';
import { outsideEmployment } from '../personnel/findings';
import { appointmentFacts, newAppointments } from '../personnel/new-appointments';
import { termFields } from './change-fields';
import { staysWithinFullTime } from './full-time-edit';
import { afterTheRate, rangeFields } from './rate-fields';

const fields = {
  effective: date({ label: 'Appointment begins', help: 'The first day on pay status in it.' }),
  ...afterTheRate(appointmentFields, rangeFields),
  department: tableCode(
    { label: 'Department', help: 'Another department reviews this too.' },
    'departments',
  ),
  title: tableCode(
    { label: 'Title', help: "The rate is checked against this title's range and steps." },
    'titles',
  ),
  leaveCode: { ...termFields.leaveCode, help: 'Blank takes that of the main appointment.' },
};
type Values = ValuesOf<typeof fields>;

function addedFacts(values: Values, context: Context): Fact[] {
  const { effective, leaveCode = primaryAppointment(context.facts, effective)?.leaveCode } = values;
  return outsideEmployment('effective', effective, context.facts)
    ? []
    : appointmentFacts(newAppointments({ ...values, leaveCode }, effective, context), context);
}

const fallsWithinEmployment: Edit<Values> = {
  number: 401,
  severity: 'reject',
  check: ({ effective }, { facts }) => outsideEmployment('effective', effective, facts),
};

const isAnotherJob: Edit<Values> = {
  number: 1121,
  severity: 'warning',
  check: ({ effective, department, title }, { facts }) =>
    appointmentsOn(facts, effective)
      .filter((held) => held.department === department && held.title === title)
      .map(({ number }) => ({
        field: 'title',
        message: `Appointment ${number} has this title in this department. To give it more time, file a percent change instead.`,
      })),
};

const hiring = hiringRules<Values>(({ effective }) => effective);

export const addedAppointment = defineForm({
  id: 'added-appointment',
  title: 'Added appointment',
  help: 'Another job for someone who already works here. All their jobs together stay within full time.',
  subject: 'employee',
  functionCodes: ['ADDL'],
  fields,
  dateField: 'effective',
  prefill: (context) => ({ effective: openingDate(context) }),
  needs: ({ effective }) => ({ layoffRightsOn: effective }),
  edits: [
    fallsWithinEmployment,
    ...appointmentEdits<Values>(({ effective }) => effective),
    staysWithinFullTime(addedFacts),
    isAnotherJob,
    ...hiring.edits,
  ],
  secondApproval: hiring.secondApproval,
  actionCodes: () => ['13'],
  changes: addedFacts,
});
