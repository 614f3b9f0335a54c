import type { Actor } from '../../domain/access/users';
import { OPEN_STAGES, type Document } from '../../domain/documents/document';
import { formOf } from '../../forms/catalog';
import { whyNeverRescinded } from '../../forms/corrections/rescind-edits';
import type { Input } from '../../forms/fields/field';
import { createDraft } from '../documents/drafts';
import { areaOf } from '../documents/headings';
import { loadDocument } from '../documents/journal';
import { Refusal } from '../refusal';
import type { System } from '../system';
import { demandRightToUndo } from './rights';

export function answersToCorrect(original: Document): Input {
  const isHire = formOf(original).subject === 'new-employee';
  return isHire ? { ...original.fields, id: original.employee } : original.fields;
}

/**
 * A draft of the same form with its answers copied, which rescinds the document as it commits.
 * An actor who has begun one is given that.
 */
export async function startCorrection(system: System, actor: Actor, id: string): Promise<Document> {
  const original = await loadDocument(system, id);
  const { form, employee, state } = original;
  demandRightToUndo(actor, original, areaOf(formOf(original)));
  const obstacle =
    state === 'committed'
      ? whyNeverRescinded(original, formOf(original))
      : 'Only a committed document can be corrected.';
  if (obstacle !== undefined) {
    throw new Refusal('conflict', obstacle);
  }
  const own = await system.store.documents.headers({ rescinds: id, author: actor.id, form });
  const open = own.find((each) => OPEN_STAGES.some((stage) => stage === each.state));
  if (open !== undefined) {
    return loadDocument(system, open.id);
  }
  const fields = answersToCorrect(original);
  const idempotencyKey = `correct ${id} ${own.length}`;
  return createDraft(system, actor, { form, employee, fields, corrects: id, idempotencyKey });
}
