import type { HelpTopic } from '../../domain/tables/help-tables';
import { APPOINTMENT_FORMS } from '../appointments/appointment-forms';
import { PERSONNEL_FORMS } from '../catalog';
import type { Form } from '../form';
import { LEAVE_FORMS } from '../leaves/leave-forms';
import { MASS_FORMS } from '../mass/mass-forms';
import { PERSON_FORMS } from '../person/person-forms';
import { leave } from '../personnel/leave';
import { TIME_FORMS } from '../time/time-forms';
import type { Explained } from './field-help';

const TOPICS: [HelpTopic, Form[]][] = [
  ['leave', [leave, ...LEAVE_FORMS]],
  ['personnel', [...PERSONNEL_FORMS, ...APPOINTMENT_FORMS, ...PERSON_FORMS, ...MASS_FORMS]],
  ['time', TIME_FORMS],
];

/** Whose contact a form's page names. */
export function topicOf({ form }: Explained): HelpTopic {
  const listed = TOPICS.find(([, forms]) => forms.includes(form))?.[0];
  return listed ?? (form.subject === 'table' ? 'tables' : 'pay');
}
