import { wasAbandoned, type Document } from '../../domain/documents/document';
import { hasReject, type Message } from '../../domain/documents/messages';
import { rowsMissed, rowsOutOfDate, type RosterRow } from '../../domain/mass/roster';
import { runEdits } from '../../forms/edits';
import type { Listing } from '../../forms/form';
import { isAnException } from '../../forms/mass/rate-actions';
import {
  capped,
  isStillAsReviewed,
  messagesOfRows,
  missesNobody,
  ROSTER_EDITS,
} from '../../forms/mass/roster-edits';
import { rosterListing, totalsListing } from '../../forms/mass/roster-listings';
import type { Answered, Examined } from '../documents/examine';
import { Refusal } from '../refusal';
import type { System } from '../system';
import { drawingOf, drawRoster, findTarget, type Drawing } from './drawing';
import { readRoster } from './stored-roster';

export interface Roster {
  rows: RosterRow[];
  /** In review: what a reviewer should know of changes since it was submitted. */
  news?: Message[];
}

const isStored = (document: Answered): document is Answered & Document => 'log' in document;

async function asADraft(
  system: System,
  { author }: Answered,
  examined: Examined,
  drawing: Drawing,
): Promise<Examined> {
  const { store } = system;
  const rows = await drawRoster(store, drawing);
  const drawn = { rows, values: drawing.values, author: await store.users.find(author.id) };
  const found = [...runEdits(ROSTER_EDITS, drawn, examined.context), ...messagesOfRows(rows)];
  return {
    ...examined,
    messages: [...examined.messages, ...capped(found)],
    secondApproval: (examined.department !== undefined && rows.some(isAnException)) || undefined,
    roster: { rows },
  };
}

async function inReview(
  { store }: System,
  id: string,
  examined: Examined,
  drawing: Drawing,
): Promise<Examined> {
  const { context, messages } = examined;
  const [rows, now] = [await readRoster(store, id), await drawRoster(store, drawing)];
  return {
    ...examined,
    messages: [...messages, ...runEdits([isStillAsReviewed], rowsOutOfDate(rows, now), context)],
    roster: { rows, news: runEdits([missesNobody], rowsMissed(rows, now), context) },
  };
}

/** One that was revised and then withdrawn has no roster of its last answers. */
async function asSubmitted(
  { store }: System,
  document: Document,
  examined: Examined,
): Promise<Examined> {
  const last = document.log.findLast(({ event }) => event === 'submitted' || event === 'revised');
  const hasRoster = !wasAbandoned(document) || last?.event === 'submitted';
  return hasRoster
    ? { ...examined, roster: { rows: await readRoster(store, document.id) } }
    : examined;
}

async function withRows(
  system: System,
  document: Answered,
  examined: Examined,
  target?: Document,
): Promise<Examined> {
  const { messages, values, context } = examined;
  const stored = isStored(document) && document.state !== 'draft' ? document : undefined;
  if (stored && (stored.state !== 'review' || stored.staging || hasReject(messages))) {
    return asSubmitted(system, stored, examined);
  }
  if (hasReject(messages)) {
    return examined;
  }
  const drawing = await drawingOf(system, document, values, context, target);
  return stored
    ? inReview(system, stored.id, examined, drawing)
    : asADraft(system, document, examined, drawing);
}

/**
 * Adds a mass action's roster to the examination of its answers. A draft's is drawn up from the
 * records each time it is read. From submission on, it is the one that was submitted.
 */
export async function withRoster(
  system: System,
  document: Answered,
  answered: Examined,
): Promise<Examined> {
  const { form, values, context } = answered;
  if (document.rescinds !== undefined) {
    throw new Refusal(
      'conflict',
      'A mass action is not corrected. Take it back with a mass rescind, and file it again.',
    );
  }
  const { target, messages } = await findTarget(system.store, form.id, values, context);
  const known = {
    ...answered,
    messages: [...capped(answered.messages), ...messages],
    department: form.central ? undefined : (target ?? answered).department,
    effective: (messages.length === 0 && target?.effective) || answered.effective,
  };
  const examined = await withRows(system, document, known, target);
  const rows = examined.roster?.rows;
  return {
    ...examined,
    // The roster shows the individual lines, which may be thousands.
    values: rows ? { ...values, rows: undefined, employees: undefined } : values,
    changes: hasReject(examined.messages) ? undefined : examined.changes,
    listings:
      rows &&
      ((): Listing[] => [
        totalsListing(rows, context.tables, context.today),
        rosterListing(rows, examined.effective),
      ]),
  };
}
