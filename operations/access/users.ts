import { isDeepStrictEqual } from 'node:util';
import type { Actor, Role, User } from '../../domain/access/users';
import type { Message } from '../../domain/documents/messages';
import { toUser, userFields } from '../../forms/access/user-fields';
import type { Input } from '../../forms/fields/field';
import { readFields } from '../../forms/fields/read-fields';
import type { Store } from '../../store/store';
import { plainPage, type Page, type PageRequest } from '../paging';
import { Refusal, refuseIfAny, rejectOn } from '../refusal';
import { lookAgainAtTasksOf } from '../review/deadlines';
import type { System } from '../system';
import { demand, demandEntry } from './actors';

export const PASSWORD_LINK_DAYS = 3;

export function listUsers(
  { store }: System,
  actor: Actor,
  query: PageRequest & { text?: string; role?: Role },
): Promise<Page<User>> {
  demandEntry(actor, 'users');
  return plainPage(
    query,
    (after, limit) => store.users.list({ ...query, after, limit }),
    (user) => user.id,
  );
}

export async function readUser({ store }: System, actor: Actor, id: string): Promise<User> {
  demandEntry(actor, 'users');
  const user = await store.users.find(id);
  if (user === undefined) {
    throw new Refusal('not-found', `There is no user "${id}".`);
  }
  return user;
}

async function editUser(store: Store, user: User): Promise<Message[]> {
  const messages: Message[] = [];
  const { employee, departments, roles } = user;
  if (employee !== undefined) {
    const holder = await store.users.findByEmployee(employee);
    if ((await store.employees.find(employee)) === undefined) {
      const message = `There is no employee "${employee}". Pick one from the list.`;
      messages.push(rejectOn('employee', 911, message));
    } else if (holder !== undefined && holder.id !== user.id) {
      const message = `That record belongs to the user "${holder.id}". One person has one user.`;
      messages.push(rejectOn('employee', 912, message));
    }
  }
  if (departments !== 'all') {
    const tables = await store.tables.current();
    for (const code of departments.filter((each) => !tables.has('departments', each))) {
      const message = `There is no department "${code}". Pick one from the list.`;
      messages.push(rejectOn('departments', 913, message));
    }
    const hasNone = departments.length === 0 && !user.takesNewDepartments;
    if (hasNone && (roles.includes('preparer') || roles.includes('reviewer'))) {
      const message = 'A preparer or reviewer needs a department. Pick one, or tick them all.';
      messages.push(rejectOn('departments', 914, message));
    }
  }
  return messages;
}

async function readAnswers(store: Store, answers: Input): Promise<User> {
  const { values, messages } = readFields(userFields, answers);
  refuseIfAny(messages);
  const user = toUser(values);
  refuseIfAny(await editUser(store, user));
  return user;
}

function accessOf({ active, roles, departments, takesNewDepartments, employee }: User): object {
  return { active, roles: roles.toSorted(), departments, takesNewDepartments, employee };
}

export function addUser({ store, now }: System, actor: Actor, answers: Input): Promise<User> {
  demandEntry(actor, 'users');
  return store.transaction(async () => {
    const user = await readAnswers(store, answers);
    if (await store.users.find(user.id)) {
      refuseIfAny([rejectOn('id', 915, `The user name "${user.id}" is taken. Choose another.`)]);
    }
    await store.users.add(user);
    const details = JSON.stringify(accessOf(user));
    await store.audit.record({
      at: now(),
      user: actor.id,
      event: 'user added',
      subject: user.id,
      details,
    });
    return user;
  });
}

export async function changeUser(
  system: System,
  actor: Actor,
  id: string,
  answers: Input,
): Promise<User> {
  const { store, now } = system;
  const changed = await store.transaction(async () => {
    const before = await readUser(system, actor, id);
    const { takesDigest, delegations } = before;
    const user = {
      ...(await readAnswers(store, { ...answers, id })),
      ...(takesDigest && { takesDigest }),
      ...(delegations && { delegations }),
    };
    if (!isDeepStrictEqual(accessOf(before), accessOf(user))) {
      demand(actor, { to: 'change-access', user: id });
    }
    await store.users.save(user);
    if (!user.active) {
      await store.credentials.revokeAll(id, 'session', 'token', 'password-link');
    }
    const details = JSON.stringify(accessOf(user));
    await store.audit.record({
      at: now(),
      user: actor.id,
      event: 'user changed',
      subject: id,
      details,
    });
    return user;
  });
  await lookAgainAtTasksOf(system, id);
  return changed;
}

/** Gives the path of a one-time page on which the user chooses a password. */
export async function issuePasswordLink(system: System, actor: Actor, id: string): Promise<string> {
  const { store, now } = system;
  await readUser(system, actor, id);
  await store.credentials.revokeAll(id, 'password-link');
  await store.audit.record({
    at: now(),
    user: actor.id,
    event: 'password link issued',
    subject: id,
  });
  const lifetime = PASSWORD_LINK_DAYS * 24 * 60 * 60 * 1000;
  return `/password/${await store.credentials.issue('password-link', id, lifetime)}`;
}
