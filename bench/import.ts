import { setTimeout as sleep } from 'node:timers/promises';
import type { Actor } from '../domain/access/users';
import type { Document } from '../domain/documents/document';
import { ask } from '../operations/documents/ask';
import { loadDocument } from '../operations/documents/journal';
import type { ImportFile } from '../operations/imports/plan';
import { previewImport, submitImport } from '../operations/imports/start-import';
import type { System } from '../operations/system';
import { addUser } from './staff';
import { timed, type Timing } from './timing';

export interface ImportTimings {
  people: number;
  readAndEdit: Timing;
  submit: Timing;
  approveToCommitted: Timing;
  whole: Timing;
}

const POLL_INTERVAL = 20;
const PATIENCE = 10 * 60_000;

export async function documentOnce(
  system: System,
  id: string,
  isReady: (document: Document) => boolean,
): Promise<Document> {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(POLL_INTERVAL)) {
    const document = await loadDocument(system, id);
    if (isReady(document)) return document;
  }
  throw new Error(`${id} has not moved on. See the log above.`);
}

async function approve(system: System, approver: Actor, { id, revision }: Document): Promise<void> {
  await ask(system, approver, id, { action: 'approve', revision });
  const { state, messages } = await documentOnce(
    system,
    id,
    (document) => document.state !== 'review',
  );
  if (state !== 'committed') {
    throw new Error(`The import was sent back: ${messages[0]?.message}`);
  }
}

/** From the file's bytes to the committed document, through the real workflow. */
export async function measureImport(system: System, file: ImportFile): Promise<ImportTimings> {
  const sender = await addUser(system, 'sender', 'payroll');
  const approver = await addUser(system, 'approver', 'payroll');
  const [whole, parts] = await timed(async () => {
    const [readAndEdit, plan] = await timed(() => previewImport(system, sender, file));
    const [submit, submitted] = await timed(async () => {
      const { document } = await submitImport(system, sender, file, plan);
      return documentOnce(system, document.id, ({ state }) => state === 'review');
    });
    const [approveToCommitted] = await timed(() => approve(system, approver, submitted));
    return { readAndEdit, submit, approveToCommitted };
  });
  return { people: await system.store.employees.count(), ...parts, whole };
}
