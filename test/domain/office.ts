import type { Actor, Role, User } from '../../domain/access/users';
import type { DocumentHeader } from '../../domain/documents/document';
import { routeFor } from '../../domain/documents/routing';
import type { Staff, Supervisor } from '../../domain/review/holders';

export const SUBJECT = '100000001';

function actor(id: string, roles: Role[], rest: Partial<Actor> = {}): Actor {
  return { id, name: id, active: true, roles, departments: [], reports: new Set(), ...rest };
}

const chemistry = { departments: ['chemistry'] };
const physics = { departments: ['physics'] };

/** Each is named for how they stand to the subject, who works in chemistry. */
export const OFFICE = {
  subject: actor('subject', [], { employee: SUBJECT }),
  colleague: actor('colleague', [], { ...chemistry, employee: '100000002' }),
  supervisor: actor('supervisor', [], { reports: new Set([SUBJECT]) }),
  author: actor('author', ['preparer'], chemistry),
  preparer: actor('preparer', ['preparer'], chemistry),
  reviewer: actor('reviewer', ['reviewer'], chemistry),
  formerReviewer: actor('formerReviewer', ['reviewer'], { ...chemistry, active: false }),
  otherPreparer: actor('otherPreparer', ['preparer'], physics),
  otherReviewer: actor('otherReviewer', ['reviewer'], physics),
  payroll: actor('payroll', ['payroll']),
  administrator: actor('administrator', ['administrator']),
  auditor: actor('auditor', ['auditor']),
};

export function staffOf(users: User[], supervisor?: Supervisor): Staff {
  return { users, supervisors: new Map(supervisor && [[SUBJECT, supervisor]]) };
}

export function inReview(rest: Partial<DocumentHeader> = {}): DocumentHeader {
  return {
    id: 'D1',
    form: 'name-change',
    state: 'review',
    revision: 2,
    author: { id: 'author', name: 'author' },
    subject: 'Ana Ortiz',
    employee: SUBJECT,
    department: 'chemistry',
    route: routeFor('chemistry'),
    step: 0,
    createdAt: '2026-03-02T17:00:00.000Z',
    since: '2026-03-02T18:00:00.000Z',
    returned: false,
    ...rest,
  };
}
