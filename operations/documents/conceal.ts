import { isHiddenFrom } from '../../domain/access/privacy';
import type { Actor } from '../../domain/access/users';
import type { DocumentHeader } from '../../domain/documents/document';
import { formOf } from '../../forms/catalog';
import { holdsPersonalDetails } from '../../forms/person/personal-forms';
import { isPersonalLine } from '../../forms/record-line';
import { presentOf, type System } from '../system';
import type { DocumentView } from './view';

async function isSubjectHidden(
  system: System,
  actor: Actor,
  { employee }: DocumentHeader,
): Promise<boolean> {
  const subject = employee === undefined ? undefined : await system.store.employees.find(employee);
  return subject !== undefined && isHiddenFrom(actor, subject, await presentOf(system));
}

async function isPersonal({ store }: System, document: DocumentHeader): Promise<boolean> {
  const undone = document.rescinds && (await store.documents.find(document.rescinds));
  const form = formOf(undone || document);
  return holdsPersonalDetails(form) || form.central === true;
}

/** Whether its subject's title keeps its answers, messages, comments and attachments from the actor. */
export async function isConcealedFrom(
  system: System,
  actor: Actor,
  document: DocumentHeader,
): Promise<boolean> {
  return (await isSubjectHidden(system, actor, document)) && isPersonal(system, document);
}

function withoutAnswers(view: DocumentView, why: string): DocumentView {
  return {
    ...view,
    document: { ...view.document, fields: {} },
    answers: [{ section: '', label: 'Not shown', value: why }],
    listings: [],
  };
}

/**
 * A document as the actor may see it. One that was filed before a title came to hide its subject's
 * details stays with the department, so it is concealed as it is read.
 */
export async function concealFrom(
  system: System,
  actor: Actor,
  whole: DocumentView,
): Promise<DocumentView> {
  const { document, form, comparison } = whole;
  if (form.confidential) {
    return withoutAnswers(whole, 'The answers are confidential, and no document shows them.');
  }
  if (!(await isSubjectHidden(system, actor, document))) {
    return whole;
  }
  const differences = comparison?.differences.filter((line) => !isPersonalLine(line)) ?? [];
  const view = { ...whole, comparison: comparison && { ...comparison, differences } };
  if (!(await isPersonal(system, document))) {
    return view;
  }
  const log = document.log.map(({ comment, note, ...entry }) => entry);
  return withoutAnswers(
    {
      ...view,
      document: { ...document, log, messages: [], acceptedWarnings: [] },
      newObstacles: [],
      refused: undefined,
      remedies: undefined,
    },
    "This person's title hides their personal details. Central payroll can read the answers.",
  );
}
