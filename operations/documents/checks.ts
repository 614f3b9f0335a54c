import type { Actor } from '../../domain/access/users';
import {
  awaitsAnswer,
  conflictWith,
  type Action,
  type Document,
} from '../../domain/documents/document';
import { hasReject, obstacles, type Message } from '../../domain/documents/messages';
import { planOf } from '../../domain/review/plan';
import { formOf } from '../../forms/catalog';
import { demand } from '../access/actors';
import { staffFor } from '../access/staff';
import type { Roster } from '../mass/examine-roster';
import { Refusal } from '../refusal';
import { planFor } from '../review/plans';
import { presentOf, type System } from '../system';
import { examine } from './examine';
import { headingsOf } from './headings';

// Each check runs when a request is made, for a prompt answer, and again when it is carried out.

export async function checkAction(
  system: System,
  actor: Actor,
  document: Document,
  { action, revision }: { action: Action; revision: number },
): Promise<void> {
  if (action === 'submit' || action === 'withdraw') {
    demand(actor, { to: action === 'submit' ? 'revise' : 'withdraw', document });
  } else if (document.notice !== undefined && !awaitsAnswer(document)) {
    // The later of two reviewers is told what became of it.
    demand(actor, { to: 'read-document', document });
  } else {
    // One who would review a draft is told that it is not submitted, and not that it is forbidden.
    demand(actor, { to: 'decide', document, staff: await staffFor(system, [document]) });
  }
  const conflict = conflictWith(document, action, revision);
  if (conflict !== undefined) {
    throw new Refusal('conflict', conflict);
  }
}

/** The draft with its edits run on today's record. An import's rows are edited again at commit. */
export async function editedAfresh(
  system: System,
  actor: Actor,
  draft: Document,
): Promise<{ edited: Document; roster?: Roster }> {
  const present = await presentOf(system);
  if (formOf(draft).subject === 'rows') {
    return { edited: { ...draft, plan: planOf(draft, {}, present, false) } };
  }
  const examined = await examine(system, draft, present);
  const edited = { ...draft, ...headingsOf(actor, examined) };
  return { edited: { ...edited, plan: planFor(edited, examined) }, roster: examined.roster };
}

export function checkEdits({ messages }: Document, accepted: Message[]): void {
  const found = obstacles(messages, accepted);
  if (found.length > 0) {
    const remedy = hasReject(found)
      ? 'The edits rejected this document. Correct it and submit again.'
      : 'The edits gave warnings. Correct or accept them, and submit again.';
    throw new Refusal('edits', remedy, messages);
  }
}
