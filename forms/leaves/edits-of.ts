import type { Context, Edit } from '../edits';

/** Edits of something that a form's answers make, such as a leave, as edits of those answers. */
export function editsOf<Values, Made>(
  make: (values: Values, context: Context) => Made | undefined,
  edits: readonly Edit<Made>[],
): Edit<Values>[] {
  return edits.map((edit) => ({
    ...edit,
    check: (values, context) => {
      const made = make(values, context);
      return made === undefined ? undefined : edit.check(made, context);
    },
  }));
}
