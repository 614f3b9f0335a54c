import type { Actor } from '../../domain/access/users';
import { OWN_FORMS } from '../../domain/documents/own-forms';
import { staffFor } from '../access/staff';
import { fillPage, type Page, type PageRequest } from '../paging';
import type { System } from '../system';
import { listed, type ListedDocument } from './lists';

/** What the actor has filed about themselves, timesheets aside, the latest first. */
export async function listOwnRequests(
  system: System,
  { id: author, employee }: Actor,
  request: PageRequest = {},
): Promise<Page<ListedDocument>> {
  if (employee === undefined) {
    return { items: [], next: null };
  }
  return fillPage(
    request,
    async (after, limit) => {
      const headers = await system.store.documents.headers({ author, employee, after, limit });
      const staff = await staffFor(system, headers);
      return headers.map((header) => ({ item: listed(header, staff), cursor: header.id }));
    },
    (document) => (OWN_FORMS.includes(document.form) ? document : undefined),
  );
}
