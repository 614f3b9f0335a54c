import { optional, type Field } from '../fields/field';
import { checkbox, date, tableCode } from '../fields/value-fields';
import { appointmentFields } from '../personnel/appointment-fields';
import { employeeReference } from '../personnel/employee-fields';
import { rangeFields } from './rate-fields';

const KEPT = 'Blank keeps it.';

const keeping = <Value>(field: Field<Value>, help = KEPT): Field<Value> => ({ ...field, help });

const ANOTHER_APPOINTMENT =
  'A change in this ends the appointment and opens another in its place, because time and pay are kept by appointment.';

export const rateFields = {
  annualRate: keeping(
    appointmentFields.annualRate,
    'At full time. With no rate and no step, the rate stays.',
  ),
  hourlyRate: keeping(appointmentFields.hourlyRate, 'In place of an annual rate.'),
  ...rangeFields,
};

export const shareFields = {
  percent: keeping(appointmentFields.percent, `Such as 50% or 0.5. ${KEPT}`),
  funding: keeping(
    appointmentFields.funding,
    "The percents add up to the appointment's. Blank keeps the accounts, in proportion.",
  ),
};

export const endFields = {
  end: keeping(appointmentFields.end, `Its last day. ${KEPT}`),
  noEnd: optional(
    checkbox({ label: 'It no longer has an end', help: 'Tick this in place of giving a date.' }),
  ),
};

export const termFields = {
  titleName: keeping(appointmentFields.titleName, 'Blank keeps it, unless the title changes.'),
  type: keeping(appointmentFields.type),
  schedule: { ...keeping(appointmentFields.schedule), meaning: ANOTHER_APPOINTMENT },
  time: { ...keeping(appointmentFields.time), meaning: ANOTHER_APPOINTMENT },
  exempt: keeping(appointmentFields.exempt),
  leaveCode: optional(tableCode({ label: 'Leave accrual', help: KEPT }, 'accrual-types')),
};

export const reviewDateFields = {
  probationEnd: optional(date({ label: 'Probation ends', help: 'Only if this moves it.' })),
  nextSalaryReview: optional(date({ label: 'Next salary review', help: 'Only if this moves it.' })),
};

export const supervisor = optional(employeeReference({ label: 'Supervisor', help: KEPT }));
