import type { Input } from '../../../forms/fields/field';

/** Answers that a form accepts on the office's first day, warnings aside. */
export interface Example {
  /** How its subject differs from the one whom `Office.hire` hires. */
  hire?: Input;
  /** The documents that must be committed for that person first. */
  after?: [form: string, fields: Input][];
  fields: Input | ((employee: string) => Input);
}
