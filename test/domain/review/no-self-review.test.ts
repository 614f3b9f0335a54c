import fc from 'fast-check';
import { may } from '../../../domain/access/access';
import { ROLES, type Actor, type Role } from '../../../domain/access/users';
import type { DocumentHeader, RouteStep } from '../../../domain/documents/document';
import { routeOf } from '../../../domain/documents/routing';
import { holdersOf, type Staff } from '../../../domain/review/holders';
import { planOf } from '../../../domain/review/plan';
import { ControlTables, rowsOf } from '../../../domain/tables/control-tables';
import { inReview } from '../office';

// Few people and few departments, so that one person often wears several hats.
const IDS = ['a', 'b', 'c', 'd', 'e'];
const id = fc.constantFrom(...IDS);
const employeeOf = (user: string) => `employee ${user}`;
const department = fc.constantFrom('chemistry', 'physics');
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
const rarely = <Value>(value: fc.Arbitrary<Value>) =>
  fc.oneof(value, { arbitrary: fc.constant(undefined), weight: 3 });
const signed = (user: string) => ({ id: user, name: user });

const person = fc.record({
  roles: fc.subarray(Object.keys(ROLES) as Role[]),
  departments: fc.oneof(fc.constant('all' as const), fc.uniqueArray(department)),
  delegates: fc.subarray(IDS),
});

const rule = fc.record({
  name: fc.constant('A rule'),
  form: maybe(fc.constantFrom('name-change', 'timesheet')),
  department: maybe(department),
  condition: fc.constantFrom('always' as const, 'federal-fund' as const),
  policy: fc.constant('notify-after' as const),
  steps: fc.array(
    fc.record({
      role: fc.constantFrom<RouteStep['role']>('reviewer', 'payroll', 'supervisor'),
      department: maybe(department),
    }),
    { minLength: 1, maxLength: 3 },
  ),
});

const world = fc.record({
  people: fc.tuple(...IDS.map(() => person)),
  rules: fc.array(rule, { maxLength: 3 }),
  form: fc.constantFrom('name-change', 'timesheet'),
  department: fc.option(department, { nil: undefined }),
  author: id,
  subject: id,
  rows: fc.subarray(IDS, { maxLength: 1 }),
  supervisor: id,
  supervisorStatus: fc.constantFrom('active' as const, 'paid-leave' as const),
  secondApproval: rarely(fc.constant(true)),
  movesBetween: rarely(fc.uniqueArray(department)),
  added: fc.subarray(IDS, { maxLength: 2 }),
  // Anyone at all is named here, which is more than the pages allow.
  turns: fc.infiniteStream(
    fc.record({ reassignedTo: maybe(id), escalated: fc.boolean(), pick: fc.nat() }),
  ),
});

type World = typeof world extends fc.Arbitrary<infer Each> ? Each : never;

function officeOf({ people, subject, supervisor, supervisorStatus }: World) {
  const users: Actor[] = IDS.map((each, position) => ({
    ...signed(each),
    ...people[position],
    active: true,
    employee: employeeOf(each),
    reports: new Set(each === supervisor ? [employeeOf(subject)] : []),
  }));
  const user = (name: string) => users[IDS.indexOf(name)];
  const staff: Staff = {
    users,
    supervisors: new Map([
      [employeeOf(subject), { name: supervisor, status: supervisorStatus, user: user(supervisor) }],
    ]),
    delegates: new Map(IDS.map((each, position) => [each, people[position].delegates.map(user)])),
  };
  return { users, staff };
}

function submitted({
  rules,
  form,
  department,
  author,
  subject,
  rows,
  secondApproval,
  movesBetween,
  added,
}: World) {
  const tables = new ControlTables(rowsOf('routing-rules', { ...rules }));
  const draft = inReview({
    ...{ state: 'draft', form, department, secondApproval, author: signed(author) },
    ...{
      employee: employeeOf(subject),
      employees: rows.map(employeeOf),
      addedReviewers: added.map(signed),
    },
  });
  const plan = planOf(
    draft,
    { chargesFederalFund: true, movesBetween },
    { today: '2026-03-02', tables },
    true,
  );
  const standing: Partial<DocumentHeader> =
    plan.policy === 'notify-after'
      ? { state: 'committed', notice: 'waiting' }
      : { state: 'review' };
  return { ...draft, ...standing, plan, route: routeOf({ ...draft, plan }) };
}

test('no rule, delegation, reassignment or escalation lets anyone review their own work or pay, or take two steps', () => {
  const seen = { decisions: 0, byDelegates: 0, laterSteps: 0, notices: 0 };
  fc.assert(
    fc.property(world, (given) => {
      const { users, staff } = officeOf(given);
      const document = submitted(given);
      const barred = [given.author, given.subject, ...given.rows];
      for (const [position, step] of document.route.entries()) {
        const { reassignedTo, escalated, pick } = given.turns.next().value;
        document.step = position;
        document.wait = { due: '', remindOn: '', escalateOn: '', sentTo: [], escalated };
        if (reassignedTo) step.person = signed(reassignedTo);
        const deciders = users.filter((user) => may(user, { to: 'decide', document, staff }));
        const { actingFor } = holdersOf(document, staff);
        const involved = [...deciders, ...(actingFor?.values() ?? [])].map((user) => user.id);
        expect(involved.filter((each) => barred.includes(each))).toEqual([]);
        if (deciders.length === 0) return;

        const approvedBy = deciders[pick % deciders.length].id;
        const approvedFor = actingFor?.get(approvedBy)?.id;
        Object.assign(step, { approvedBy, approvedFor });
        barred.push(approvedBy, approvedFor ?? approvedBy);
        seen.decisions += 1;
        seen.byDelegates += Number(approvedFor !== undefined);
        seen.laterSteps += Number(position > 0);
        seen.notices += Number(document.state === 'committed');
      }
    }),
    { numRuns: 2000 },
  );
  // The property would also hold if nobody could decide anything.
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(10);
});
