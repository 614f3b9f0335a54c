import type { CalendarDate, Instant } from '../../domain/calendar/dates';
import type { Severity } from '../../domain/documents/messages';
import type { RosterRow } from '../../domain/mass/roster';
import type { ActionCode } from '../../domain/record/codes';
import type { Employee, Fact } from '../../domain/record/facts';
import type { Context, Edit } from '../edits';
import type { FieldSet, Input, ValuesOf } from '../fields/field';
import { defineForm, type Form, type FormDescription } from '../form';
import { LINE_EDITS, type Line } from './individual-lines';
import type { Job } from './selection';

/** What every roster is worked out against. */
export interface Setting extends Pick<Context, 'today' | 'tables' | 'pay'> {
  /** When the document was begun. A row warns of what has changed it since. */
  begun: Instant;
  /** For a rescind: the rows that its target wrote, by employee. */
  undone?: ReadonlyMap<string, RosterRow[]>;
}

export interface Person extends Setting {
  employee: Employee;
  facts: readonly Fact[];
}

/** What an action would do to one row. Without facts it does nothing, and `note` says why. */
export interface Proposal extends Pick<RosterRow, 'before' | 'note' | 'yearly' | 'raise'> {
  after?: string;
  facts?: Fact[];
  /** The document that it takes off this record. */
  rescinds?: string;
}

export type Subject<Values> = Person & Job & { values: Values; line?: LineOf<Values> };

type LineOf<Values> = Values extends { rows?: (infer Each)[] } ? Each : Line;

/** A consistency edit of one row that would be written. Its message follows the person's name. */
export interface RowEdit<Values = unknown> {
  number: number;
  severity: Severity;
  check: (subject: Subject<Values>, proposal: Proposal) => string | undefined;
}

interface Rules<Values> {
  actionCode?: ActionCode;
  /** It has a row for each person, and not for each appointment. */
  byPerson?: boolean;
  jobsOf: (values: Values, person: Person) => Job[];
  /** Nothing, for a job that has no place on the roster. */
  propose: (subject: Subject<Values>) => Proposal | undefined;
  rowEdits: readonly RowEdit<Values>[];
}

/** The answers that all mass actions have in common. */
export interface MassValues extends Input {
  department?: string;
  employees?: { employee: string }[];
  rows?: Line[];
}

/** With its value types erased, as a form's are. */
export type MassAction = Form & Rules<MassValues>;

type Definition<Fields extends FieldSet> = Omit<FormDescription, 'subject'> &
  Rules<ValuesOf<Fields>> & {
    fields: Fields;
    dateField: keyof Fields & string;
    dateOf?: (values: ValuesOf<Fields>, context: Context) => CalendarDate;
    edits: readonly Edit<ValuesOf<Fields>>[];
  };

/** The form checks the answers alone. The rules then work out a row from each record. */
export function defineMassAction<Fields extends FieldSet>(
  definition: Definition<Fields>,
): MassAction {
  const { actionCode, byPerson, jobsOf, propose, rowEdits, edits, ...description } = definition;
  const form = defineForm<Fields>({
    ...description,
    subject: 'mass',
    edits: [...edits, ...(LINE_EDITS as Edit<object>[])],
    department: (values) => (values as MassValues).department,
    actionCodes: () => (actionCode ? [actionCode] : []),
    changes: () => [],
  });
  const rules = { actionCode, byPerson, jobsOf, propose, rowEdits };
  return { ...form, ...(rules as unknown as Rules<MassValues>) };
}
