import type { Form } from '../form';

export const PERSON_FORMS: Form[] = [];
