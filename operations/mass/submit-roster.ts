import { isDeepStrictEqual } from 'node:util';
import type { Document } from '../../domain/documents/document';
import type { RosterRow } from '../../domain/mass/roster';
import type { System } from '../system';
import { readRoster, storeRoster } from './stored-roster';

/**
 * Call it in the transaction that submits. It fixes the roster that the reviewer will read, and one
 * that differs from the last submitted is a new revision.
 */
export async function withRosterFixed(
  { store }: System,
  draft: Document,
  rows: readonly RosterRow[],
): Promise<Document> {
  const { id, log, revision } = draft;
  const wasInReview = log.some(
    (entry) => entry.event === 'submitted' && entry.revision === revision,
  );
  const before = wasInReview ? await readRoster(store, id) : undefined;
  await storeRoster(store, id, rows);
  const isAnother = before !== undefined && !isDeepStrictEqual(before, await readRoster(store, id));
  return isAnother ? { ...draft, revision: revision + 1 } : draft;
}
