import { hasBeenAcademic, isAcademic } from '../../domain/academic/service';
import type { Edit } from '../edits';
import type { Dated } from '../pay-record/shared-edits';
import { chosenAppointment, type AppointmentChoice } from '../personnel/chosen-appointment';
import { outsideEmployment } from '../personnel/findings';

export const isAnAcademicAppointment: Edit<AppointmentChoice> = {
  number: 1220,
  severity: 'reject',
  check: (values, context) => {
    const held = chosenAppointment(values, context);
    const message = `Appointment ${held?.number} is not academic, and this form is only for those that are.`;
    return held && !isAcademic(held, context.tables)
      ? { field: 'appointment', message }
      : undefined;
  },
};

export const isAboutAnAcademic: Edit<Dated> = {
  number: 1221,
  severity: 'reject',
  check: ({ effective }, { facts, tables }) =>
    hasBeenAcademic(facts, effective, tables)
      ? undefined
      : { field: '', message: 'This person has no academic appointment. Check who is meant.' },
};

export const isDatedInEmployment: Edit<Dated> = {
  number: 1205,
  severity: 'reject',
  check: ({ effective }, { facts }) => outsideEmployment('effective', effective, facts),
};
