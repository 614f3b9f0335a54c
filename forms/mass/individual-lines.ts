import type { Edit } from '../edits';
import { list, optional, type Field, type FieldSet, type ValuesOf } from '../fields/field';
import { checkbox, patterned } from '../fields/value-fields';
import { employeeReference } from '../personnel/employee-fields';
import { MOST_LINES } from './selection';

const lineFields = {
  employee: employeeReference({ label: 'Employee' }),
  appointment: optional(
    patterned(
      { label: 'Appointment', help: 'Blank is each of theirs.' },
      /^\d{2,4}$/,
      'must be its number, such as 10',
    ),
  ),
  leaveOut: optional(checkbox({ label: 'Leave out', help: 'Their record stays as it is.' })),
};

/** What the preparer says of one person, in place of the action's own figure. */
export type Line<Figures extends FieldSet = Record<never, never>> = ValuesOf<typeof lineFields> &
  ValuesOf<Figures>;

export function individualLines<Figures extends FieldSet>(
  figures: Figures,
): Field<Line<Figures>[] | undefined> {
  const wording = {
    label: 'Individual lines',
    help: 'To leave someone out or give them their own figure. The roster has a link on each row for this.',
    itemLabel: 'Line',
    maximum: MOST_LINES,
  };
  return optional(list(wording, { ...lineFields, ...figures })) as Field<
    Line<Figures>[] | undefined
  >;
}

/** A line without the answers that say whose it is. */
export function figuresIn({ employee, appointment, leaveOut, ...figures }: Line): string[] {
  return Object.keys(figures);
}

/** One that names the appointment comes before one for all of a person's. */
export function lineFor<Each extends Line>(
  own: readonly Each[],
  appointment?: string,
): Each | undefined {
  return (
    own.find((line) => line.appointment === appointment) ??
    own.find((line) => line.appointment === undefined)
  );
}

const saysOneThing: Edit<{ rows?: Line[] }> = {
  number: 1403,
  severity: 'reject',
  check: ({ rows = [] }) =>
    rows.flatMap((line, position) => {
      const count = figuresIn(line).length + (line.leaveOut ? 1 : 0);
      const message = `The line for ${line.employee} must leave them out or give one figure, and it ${count === 0 ? 'does neither' : 'does more'}.`;
      return count === 1 ? [] : { field: `rows.${position}.employee`, message };
    }),
};

const namesEachOnce: Edit<{ rows?: Line[] }> = {
  number: 1404,
  severity: 'reject',
  check: ({ rows = [] }) => {
    const keys = rows.map(({ employee, appointment }) => `${employee} ${appointment}`);
    const last = new Map(keys.map((key, position) => [key, position]));
    return rows.flatMap(({ employee }, position) =>
      last.get(keys[position] ?? '') === position
        ? []
        : { field: `rows.${position}.employee`, message: `${employee} has two lines. Keep one.` },
    );
  },
};

export const LINE_EDITS = [saysOneThing, namesEachOnce];
