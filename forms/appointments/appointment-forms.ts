import type { Form } from '../form';
import { addedAppointment } from './added-appointment';
import { layoff } from './layoff';
import { layoffRights } from './layoff-rights';
import { recall } from './recall';
import { renewal } from './renewal';
import { stipend } from './stipend';
import {
  appointmentChange,
  demotion,
  promotion,
  reclassification,
  transfer,
} from './title-actions';

export const APPOINTMENT_FORMS: Form[] = [
  promotion,
  demotion,
  transfer,
  reclassification,
  addedAppointment,
  renewal,
  stipend,
  appointmentChange,
  layoff,
  recall,
  layoffRights,
];
