import { isDeepStrictEqual } from 'node:util';
import { canReview, type Actor, type Delegation, type User } from '../../domain/access/users';
import { formatDate, isCalendarDate, type CalendarDate } from '../../domain/calendar/dates';
import type { Signature } from '../../domain/documents/document';
import { factsOf } from '../../domain/record/facts';
import { factOn } from '../../domain/record/record';
import { reportsOf, signatureOf } from '../access/actors';
import { stillEmployed } from '../access/staff';
import { readUser } from '../access/users';
import { Refusal, refuseIfAny, rejectOn } from '../refusal';
import { presentOf, type System } from '../system';
import { lookAgainAtTasksOf } from './deadlines';

const MOST_DELEGATIONS = 20;

export interface NamedDelegation {
  reviewer: Signature;
  delegate: Signature;
  from: CalendarDate;
  through: CalendarDate;
}

export interface Delegations {
  user: User;
  /** Those that are not yet over. */
  given: NamedDelegation[];
  received: NamedDelegation[];
  candidates: User[];
}

/** An administrator arranges cover for someone who is away. */
async function delegator(system: System, actor: Actor, id: string): Promise<User> {
  const own = id === actor.id ? await system.store.users.find(id) : undefined;
  return own ?? readUser(system, actor, id);
}

/** A supervisor's own supervisor and people, who can check time though they have no role. */
async function colleaguesOf(system: System, employee: string, reports: string[]): Promise<User[]> {
  const facts = factsOf((await system.store.employees.find(employee))?.entries ?? []);
  const above = factOn(facts, 'supervisor', (await presentOf(system)).today)?.supervisor ?? [];
  return [...(await system.store.users.ofEmployees(reports.concat(above))).values()];
}

/** An administrator cannot take another's tasks for themselves. */
async function candidatesFor(system: System, actor: Actor, user: User): Promise<User[]> {
  const { employee = '' } = user;
  const reports = employee === '' ? [] : [...(await reportsOf(system, employee))];
  if (reports.length === 0 && !canReview(user)) {
    return [];
  }
  const colleagues = reports.length === 0 ? [] : await colleaguesOf(system, employee, reports);
  const office = await system.store.users.withRoles('preparer', 'reviewer', 'payroll');
  const everyone = new Map([...office, ...colleagues].map((each) => [each.id, each]));
  return (await stillEmployed(system, [...everyone.values()]))
    .filter(({ id, active }) => active && id !== user.id && id !== actor.id)
    .sort((first, second) => first.name.localeCompare(second.name));
}

const current = ({ delegations = [] }: User, today: CalendarDate): Delegation[] =>
  delegations.filter(({ through }) => through >= today);

export async function readDelegations(
  system: System,
  actor: Actor,
  id = actor.id,
): Promise<Delegations> {
  const { users } = system.store;
  const { today } = await presentOf(system);
  const user = await delegator(system, actor, id);
  const known = [user, ...(await users.findMany(current(user, today).map(({ to }) => to)))];
  const namedBy = (reviewer: User): NamedDelegation[] =>
    current(reviewer, today).flatMap(({ to, ...dates }) =>
      known
        .filter((each) => each.id === to)
        .map((delegate) => ({
          reviewer: signatureOf(reviewer),
          delegate: signatureOf(delegate),
          ...dates,
        })),
    );
  return {
    user,
    given: namedBy(user),
    received: (await users.delegatingTo(id))
      .flatMap(namedBy)
      .filter(({ delegate }) => delegate.id === id),
    candidates: await candidatesFor(system, actor, user),
  };
}

function checkDelegation(
  { to, from, through }: Delegation,
  candidates: User[],
  today: CalendarDate,
): void {
  const notADate = 'must be a date, written like 2026-03-31.';
  const problems = {
    to:
      !candidates.some(({ id }) => id === to) &&
      'Choose a delegate from those who can review for this person.',
    from: !isCalendarDate(from) && `The first day ${notADate}`,
    through: isCalendarDate(through)
      ? (through < today || (isCalendarDate(from) && through < from)) &&
        'The last day must not be past, or before the first.'
      : `The last day ${notADate}`,
  };
  refuseIfAny(
    Object.entries(problems).flatMap(([field, message]) =>
      message ? [rejectOn(field, 920, message)] : [],
    ),
  );
}

/** Those that are over are dropped. The audit log keeps them all. */
async function change(
  system: System,
  actor: Actor,
  id: string,
  delegation: Delegation,
  event: 'delegation added' | 'delegation ended',
): Promise<void> {
  const { store } = system;
  const { today, now } = await presentOf(system);
  await store.transaction(async () => {
    const user = await delegator(system, actor, id);
    const before = current(user, today);
    const others = before.filter((each) => !isDeepStrictEqual(each, delegation));
    const delegations = event === 'delegation added' ? [...others, delegation] : others;
    if (delegations.length === before.length) {
      return;
    }
    if (delegations.length > MOST_DELEGATIONS) {
      throw new Refusal(
        'invalid',
        `One person can have ${MOST_DELEGATIONS} delegations. End one first.`,
      );
    }
    await store.users.save({
      ...user,
      delegations: delegations.length > 0 ? delegations : undefined,
    });
    const details = `To ${delegation.to}, from ${formatDate(delegation.from)} through ${formatDate(delegation.through)}.`;
    await store.audit.record({ at: now, user: actor.id, event, subject: id, details });
  });
  await lookAgainAtTasksOf(system, id);
}

export async function addDelegation(
  system: System,
  actor: Actor,
  { to, from, through }: Delegation,
  id = actor.id,
): Promise<void> {
  const candidates = await candidatesFor(system, actor, await delegator(system, actor, id));
  checkDelegation({ to, from, through }, candidates, (await presentOf(system)).today);
  await change(system, actor, id, { to, from, through }, 'delegation added');
}

export function endDelegation(
  system: System,
  actor: Actor,
  { to, from, through }: Delegation,
  id = actor.id,
): Promise<void> {
  return change(system, actor, id, { to, from, through }, 'delegation ended');
}
