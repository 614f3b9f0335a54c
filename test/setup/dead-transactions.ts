import type { Store } from '../../store/store';

/**
 * For a killed worker whose MongoDB address had the store's name as its `appName`. MongoDB would
 * end its transactions by itself, after a minute or more.
 */
export async function endTransactionsOf({ connection, name }: Store) {
  const admin = connection.getClient().db('admin');
  const $match = { appName: name, transaction: { $exists: true } };
  const left = await admin
    .aggregate([{ $currentOp: { idleSessions: true } }, { $match }])
    .toArray();
  for (const { lsid } of left) await admin.command({ killSessions: [{ id: lsid.id }] });
}
