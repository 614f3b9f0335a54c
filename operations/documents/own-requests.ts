import type { Actor } from '../../domain/access/users';
import { OWN_FORMS } from '../../domain/documents/own-forms';
import { staffFor } from '../access/staff';
import type { System } from '../system';
import { listed, type ListedDocument } from './lists';

const LATEST_OF_A_FORM = 10;

/** The W-4s and deductions that the actor has filed for themselves, the latest first. */
export async function listOwnRequests(system: System, actor: Actor): Promise<ListedDocument[]> {
  const { id: author, employee } = actor;
  if (employee === undefined) {
    return [];
  }
  const found = await Promise.all(
    OWN_FORMS.map((form) =>
      system.store.documents.headers({ form, author, employee, limit: LATEST_OF_A_FORM }),
    ),
  );
  const headers = found
    .flat()
    .sort((first, second) => second.createdAt.localeCompare(first.createdAt));
  const staff = await staffFor(system, headers);
  return headers.map((header) => listed(header, staff));
}
