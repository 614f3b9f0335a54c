import type { Form } from '../form';

const PERSONAL_FORMS = [
  'hire',
  'rehire',
  'personal-data',
  'identity',
  'withholding',
  'direct-deposit',
  'deduction',
  'health-plan',
  'background-check',
  'employer-fields',
  'note',
  'photo',
];

/** Whether a department's form holds what a title can hide. Central payroll's forms never reach one. */
export const holdsPersonalDetails = ({ id }: Form): boolean => PERSONAL_FORMS.includes(id);
