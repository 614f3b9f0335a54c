import type { Form } from '../form';

export const LEAVE_FORMS: Form[] = [];
