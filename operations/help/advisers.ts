import { holds, type Actor } from '../../domain/access/users';
import { factsOf } from '../../domain/record/facts';
import { recordAsOf } from '../../domain/record/record';
import type { Contact } from '../../domain/tables/help-tables';
import type { Present, System } from '../system';

/** All that a page needs to say whom its reader should ask. */
export interface Advisers {
  contacts: Contact[];
  /** The reader's own. */
  departments: string[];
  /** The other users in these roles, by name, for a topic with no contact. */
  payroll: string[];
  administrator: string[];
}

export async function advisersOf(
  { store }: System,
  actor: Actor | undefined,
  { tables, today }: Present,
): Promise<Advisers> {
  const contacts = tables.openRows('contacts', today).map(({ values }) => values);
  if (actor === undefined) {
    const shown = contacts.filter((contact) => contact.public);
    return { contacts: shown, departments: [], payroll: [], administrator: [] };
  }
  const hasFallback = contacts.some(({ topic, department }) => topic === 'general' && !department);
  const users = hasFallback ? [] : await store.users.withRoles('payroll', 'administrator');
  const namesOf = (role: 'payroll' | 'administrator'): string[] =>
    users.filter((user) => holds(user, role) && user.id !== actor.id).map(({ name }) => name);
  const own =
    actor.employee !== undefined && contacts.some(({ department }) => department)
      ? await store.employees.find(actor.employee)
      : undefined;
  const home = own && recordAsOf(factsOf(own.entries), today).primaryAppointment.department;
  return {
    contacts,
    departments: [...(actor.departments === 'all' ? [] : actor.departments), home ?? []].flat(),
    payroll: namesOf('payroll').sort(),
    administrator: namesOf('administrator').sort(),
  };
}
