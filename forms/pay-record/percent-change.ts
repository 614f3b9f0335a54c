import { formatPercent, isZero } from '../../domain/money/decimals';
import type { Fact } from '../../domain/record/facts';
import { staysWithinFullTime } from '../appointments/full-time-edit';
import type { Context, Edit } from '../edits';
import type { ValuesOf } from '../fields/field';
import { date, fraction } from '../fields/value-fields';
import { defineForm } from '../form';
import {
  APPOINTMENT_CHOICE_EDITS,
  appointmentField,
  chosenAppointment,
  departmentOfChoice,
  openingAppointment,
} from '../personnel/chosen-appointment';
import { APPOINTMENT_SECTION } from '../record-line';
import { changesSomething } from './shared-edits';

const fields = {
  appointment: appointmentField,
  effective: date({ label: 'Effective date', help: 'The first day at the new percent.' }),
  percent: fraction({ label: 'Percent of full time', help: 'Such as 50% or 0.5.' }),
};
type Values = ValuesOf<typeof fields>;

/** The distributions are scaled when the record is read, so any funding of any date follows. */
function percentFacts(values: Values, context: Context): Fact[] {
  const { effective, percent } = values;
  const appointment = chosenAppointment(values, context)?.number;
  return appointment === undefined ? [] : [{ kind: 'percent', effective, appointment, percent }];
}

const leavesTimeToPay: Edit<Values> = {
  number: 603,
  severity: 'reject',
  check: (values, context) => {
    const message = 'At 0% nothing is paid. Give a percent, or file a leave or a separation.';
    return isZero(values.percent) && chosenAppointment(values, context)?.time === 'exception'
      ? { field: 'percent', message }
      : undefined;
  },
};

export const percentChange = defineForm({
  id: 'percent-change',
  title: 'Percent change',
  help: 'Changes the percent of full time of one appointment. Its distributions scale with it.',
  subject: 'employee',
  functionCodes: ['PCNT'],
  changesSections: [APPOINTMENT_SECTION],
  fields,
  dateField: 'effective',
  prefill: (context, number) => {
    const { held, choice } = openingAppointment(context, number);
    return { ...choice, percent: held && formatPercent(held.percent) };
  },
  edits: [
    ...APPOINTMENT_CHOICE_EDITS,
    leavesTimeToPay,
    staysWithinFullTime(percentFacts),
    changesSomething(percentFacts),
  ],
  department: departmentOfChoice,
  actionCodes: () => ['16', '46'],
  changes: percentFacts,
});
