import type { Form } from '../form';

export const MASS_FORMS: Form[] = [];
