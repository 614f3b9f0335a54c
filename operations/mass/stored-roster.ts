import type { RosterRow } from '../../domain/mass/roster';
import type { Store } from '../../store/store';
import { readManifest, readRowsAt, storeRows, type RowIndex } from '../imports/stored-rows';

/** Call it in the transaction that submits. It replaces the roster of an earlier submission. */
export async function storeRoster(
  store: Store,
  document: string,
  rows: readonly RosterRow[],
): Promise<void> {
  await store.parcels.remove(document);
  await storeRows(
    store,
    document,
    rows.map((row, line) => ({ ...row, line })),
  );
  await store.parcels.keep(document);
}

/** The roster as it was last submitted. */
export async function readRoster(store: Store, document: string): Promise<RosterRow[]> {
  const index = await readManifest<RowIndex>(store, document);
  const offsets = [...Array(index.total).keys()];
  const rows = await readRowsAt<RosterRow & { line: number }>(store, document, index, offsets);
  return rows.map(({ line, ...row }) => row);
}
