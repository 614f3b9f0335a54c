import type { Form } from '../form';

export const APPOINTMENT_FORMS: Form[] = [];
