import { RESCIND, type Document } from '../../domain/documents/document';
import { MASS_ACTIONS } from '../../domain/mass/mass-actions';
import { loadDocument, logEvent, movedTo } from '../documents/journal';
import { notifyAuthor } from '../documents/notices';
import type { System } from '../system';

/** Call it in the transaction that commits `by`. It gives the note for that document's own log. */
export async function markRescinded(system: System, id: string, by: Document): Promise<string> {
  const isCorrection = by.form !== RESCIND && by.form !== MASS_ACTIONS.rescind;
  const undone = movedTo(system, await loadDocument(system, id), 'rescinded');
  const note = `${isCorrection ? 'Corrected' : 'Undone'} by ${by.id}, which ${by.author.name} prepared.`;
  const rescinded = { ...undone, rescindedBy: by.id };
  await notifyAuthor(system, rescinded, 'rescinded');
  await system.store.documents.save(
    await logEvent(system, rescinded, { event: 'rescinded', note }),
  );
  return `${isCorrection ? 'Takes the place of' : 'Rescinds'} ${id}.`;
}
