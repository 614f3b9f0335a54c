import { holds, type Actor } from '../../domain/access/users';
import type { Document } from '../../domain/documents/document';
import { isWritten, peopleOn, singledOut } from '../../domain/mass/roster';
import { formatCount } from '../../domain/money/decimals';
import { demand } from '../access/actors';
import type { Examined } from '../documents/examine';

type Headings = Pick<
  Document,
  'subject' | 'employees' | 'department' | 'effective' | 'messages' | 'secondApproval'
>;

/** Where the answers name no real department, an edit says so, and the draft stays at home. */
function departmentOf(
  actor: Actor,
  { department, context: { tables, today } }: Examined,
): string | undefined {
  if (department !== undefined && tables.has('departments', department)) {
    return department;
  }
  if (holds(actor, 'payroll')) {
    return undefined;
  }
  return actor.departments === 'all' ? tables.employer(today).department : actor.departments[0];
}

function subjectOf({ values, context: { tables, today }, roster }: Examined): string {
  const { document, department, units } = values as Record<string, string | undefined>;
  const parts = [
    document?.toUpperCase(),
    department && tables.nameOf('departments', department, today),
    units && `unit ${units.toUpperCase()}`,
    roster && formatCount(peopleOn(roster.rows.filter(isWritten)).length, 'person', 'people'),
  ];
  const subject = parts.filter(Boolean).join(', ') || 'no roster yet';
  return subject.charAt(0).toUpperCase() + subject.slice(1);
}

/** It refuses a department that is not the actor's to prepare for. */
export function massHeadingsOf(actor: Actor, examined: Examined): Headings {
  const { effective, messages, secondApproval, roster } = examined;
  const department = departmentOf(actor, examined);
  demand(actor, { to: 'prepare', department });
  const subject = subjectOf(examined);
  return {
    subject,
    employees: singledOut(roster?.rows ?? []),
    department,
    effective,
    messages,
    secondApproval,
  };
}
