import { isDeepStrictEqual } from 'node:util';
import type { Document } from '../../domain/documents/document';
import { isMassAction } from '../../domain/mass/mass-actions';
import { examine } from '../documents/examine';
import { presentOf, type System } from '../system';
import { readRoster, storeRoster } from './stored-roster';

/**
 * Call it in the transaction that submits. It fixes the roster that the reviewer will read, and one
 * that differs from the last submitted is a new revision. Any other document is given back as it is.
 */
export async function withRosterFixed(system: System, draft: Document): Promise<Document> {
  const { store } = system;
  const { id, form, log, revision } = draft;
  if (!isMassAction(form)) {
    return draft;
  }
  const { roster } = await examine(system, draft, await presentOf(system));
  const wasInReview = log.some(
    (entry) => entry.event === 'submitted' && entry.revision === revision,
  );
  const before = wasInReview ? await readRoster(store, id) : undefined;
  await storeRoster(store, id, roster?.rows ?? []);
  const isAnother = before !== undefined && !isDeepStrictEqual(before, await readRoster(store, id));
  return isAnother ? { ...draft, revision: revision + 1 } : draft;
}
