import type { Document } from '../../../domain/documents/document';
import { ask } from '../../../operations/documents/ask';
import { addComment } from '../../../operations/documents/drafts';
import type { Refusal } from '../../../operations/refusal';
import { address } from '../../../operations/review/addressing';
import { orShowAgain, type Reply } from '../../web/site';
import { documentPath, type Visit } from '../../web/visit';
import { acceptsWarnings } from '../documents/warnings';

/** The answers are saved by now, so whatever the edits say, nothing is lost. */
export async function afterSaving(
  visit: Visit,
  draft: Document,
  showAgain: (refusal: Refusal) => Reply | Promise<Reply>,
): Promise<Reply> {
  const { system, actor, body } = visit;
  const { id, revision, messages } = draft;
  const staysADraft = body._do === 'save' || body._do === 'routing';
  const urgent = body._urgent === 'true';
  if (
    body._urgency !== undefined &&
    draft.state === 'draft' &&
    urgent !== (draft.urgent ?? false)
  ) {
    await address(system, actor, id, { urgent });
  }
  if (staysADraft && body._comment?.trim()) {
    await addComment(system, actor, id, body._comment);
  }
  if (staysADraft || draft.state !== 'draft') {
    return documentPath(id) + (body._do === 'routing' ? '#attachments' : '');
  }
  const acceptWarnings = acceptsWarnings(body, messages);
  return orShowAgain(
    visit,
    async () => {
      await ask(system, actor, id, {
        action: 'submit',
        revision,
        comment: body._comment,
        acceptWarnings,
      });
      return documentPath(id);
    },
    // A conflict here is the second half of a double click.
    (refusal) => (refusal.kind === 'conflict' ? documentPath(id) : showAgain(refusal)),
  );
}
