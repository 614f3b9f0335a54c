import { may } from '../../domain/access/access';
import { isHiddenFrom } from '../../domain/access/privacy';
import type { Actor } from '../../domain/access/users';
import { isClosed, stageOf, wasAbandoned, type Document } from '../../domain/documents/document';
import { costsAlone } from '../../domain/pay/effect/costs-alone';
import { NO_EFFECT, withoutCosts, type PayEffect } from '../../domain/pay/effect/pay-effect';
import { factsOf } from '../../domain/record/facts';
import { departmentsOn } from '../../domain/record/record';
import { formOf } from '../../forms/catalog';
import type { Form } from '../../forms/form';
import { formToPrepare, type NewDraft } from '../documents/drafts';
import { examine } from '../documents/examine';
import { examineKeyed } from '../documents/keyed';
import { readableDocument } from '../documents/view';
import { Refusal } from '../refusal';
import { describeFault, presentOf, type System } from '../system';
import { causedEffect } from './caused-effect';
import { proposedEffect } from './proposed-effect';

export const hasPayEffect = ({ subject, leavesPayAlone }: Form): boolean =>
  !leavesPayAlone &&
  (subject === 'employee' || subject === 'new-employee' || subject === 'document');

/** Not so the rescind of a roster. */
const isAboutOne = (document: Document): boolean =>
  hasPayEffect(formOf(document)) && document.employees === undefined;

/** A record that the rules cannot read must not take its document's page down with it. */
async function orSayWhyNot(
  { log }: System,
  employee: string | undefined,
  work: () => Promise<PayEffect>,
): Promise<PayEffect> {
  try {
    return await work();
  } catch (error) {
    log.error({ employee, fault: describeFault(error) }, 'A pay effect could not be computed');
    const note =
      'The effect on pay could not be worked out from this record. Tell central payroll.';
    return { ...NO_EFFECT, notes: [note] };
  }
}

/** As much of the effect as the actor may see, which for a supervisor is nothing. */
async function shownTo(
  system: System,
  actor: Actor,
  { employee = '', department }: Pick<Document, 'employee' | 'department'>,
  work: () => Promise<PayEffect>,
): Promise<PayEffect | undefined> {
  const present = await presentOf(system);
  const subject = await system.store.employees.find(employee);
  const facts = factsOf(subject?.entries ?? []);
  const departments = facts.length > 0 ? departmentsOn(facts, present.today) : [department ?? ''];
  if (!may(actor, { to: 'read-personal-details', employee, departments })) {
    return undefined;
  }
  const effect = await orSayWhyNot(system, employee, work);
  if (subject !== undefined && isHiddenFrom(actor, subject, present)) {
    return costsAlone(effect);
  }
  return may(actor, { to: 'read-costs', departments }) ? effect : withoutCosts(effect);
}

/** For a document that the actor may read. */
export async function effectOfDocument(
  system: System,
  actor: Actor,
  document: Document,
): Promise<PayEffect | undefined> {
  if (!isAboutOne(document)) {
    return undefined;
  }
  return shownTo(system, actor, document, async () => {
    if (!isClosed(stageOf(document))) {
      const { today, tables } = await presentOf(system);
      const day = (document.state === 'draft' ? today : document.submittedOn) ?? today;
      return proposedEffect(system, await examine(system, document, { today: day, tables }));
    }
    const employee = await system.store.employees.find(document.employee ?? '');
    return employee === undefined || wasAbandoned(document)
      ? NO_EFFECT
      : causedEffect(system, employee, document.id);
  });
}

export async function readEffect(system: System, actor: Actor, id: string): Promise<PayEffect> {
  const document = await readableDocument(system, actor, id);
  if (formOf(document).leavesPayAlone) {
    return NO_EFFECT;
  }
  if (!isAboutOne(document)) {
    throw new Refusal('not-found', `${id} is not about one employee, so it has no pay effect.`);
  }
  const effect = await effectOfDocument(system, actor, document);
  if (effect === undefined) {
    throw new Refusal('forbidden', "You may not read this person's pay.");
  }
  return effect;
}

/** For answers that are still being keyed, in a new form or in the actor's own draft. */
export async function previewEffect(
  system: System,
  actor: Actor,
  keyed: NewDraft,
  draft?: Document,
): Promise<PayEffect | undefined> {
  if (!hasPayEffect(formToPrepare(actor, keyed.form, keyed.fields))) {
    return undefined;
  }
  const { examined, about } = await examineKeyed(system, actor, keyed, draft);
  return about.employees
    ? { ...NO_EFFECT, notes: ['The effect on pay is shown only for one employee at a time.'] }
    : shownTo(system, actor, about, async () => ({
        ...(await proposedEffect(system, examined)),
        listings: examined.listings?.(),
      }));
}
