import { formatDate, type CalendarDate } from '../../domain/calendar/dates';
import type { Document, Wait } from '../../domain/documents/document';
import { deadlinesOf } from '../../domain/review/deadlines';
import { describeHolders, holdersOf, type Holders } from '../../domain/review/holders';
import type { User } from '../../domain/access/users';
import { staffFor } from '../access/staff';
import { notify, type Notice } from '../documents/notices';
import { presentOf, type System } from '../system';

export async function holdersNow(system: System, document: Document): Promise<Holders> {
  return holdersOf(document, await staffFor(system, [document]));
}

export function describeDeadline(
  { due, cutOff }: Pick<Wait, 'due' | 'cutOff'>,
  today: CalendarDate,
): string {
  const verbFor = (date: CalendarDate): string => (date < today ? 'was' : 'is');
  const why =
    cutOff === undefined ? '' : ` The pay cut-off ${verbFor(cutOff)} on ${formatDate(cutOff)}.`;
  return `It ${verbFor(due)} due by ${formatDate(due)}.${why}`;
}

export function describeHandOver(holders: Holders): string {
  return [`Sent to ${describeHolders(holders)}.`, holders.reason].filter(Boolean).join(' ');
}

function taskNoticeOf({ plan }: Document): Notice {
  return plan?.policy === 'notify-after' ? 'notified' : 'submitted';
}

/** Notes who has the task now, and mails `told`, who are all of them unless it says otherwise. */
export async function tellHolders(
  system: System,
  document: Document,
  wait: Omit<Wait, 'sentTo'>,
  holders: Holders,
  {
    notice = taskNoticeOf(document),
    told = holders.people,
  }: { notice?: Notice; told?: User[] } = {},
): Promise<Document> {
  const sentTo = holders.people.map(({ id }) => id);
  const addressees = [...new Set([...(document.addressees ?? []), ...sentTo])];
  const waiting = { ...document, wait: { ...wait, sentTo }, addressees };
  const { today } = await presentOf(system);
  const note = [holders.reason, describeDeadline(wait, today)].filter(Boolean).join(' ');
  await notify(system, waiting, notice, told, note);
  return waiting;
}

/** Starts the clock of the document's present step. The note is for its log. */
export async function handToReviewers(
  system: System,
  document: Document,
): Promise<{ handed: Document; note: string }> {
  const { today, tables } = await presentOf(system);
  const fresh = { ...document, wait: undefined };
  const holders = await holdersNow(system, fresh);
  const handed = await tellHolders(system, fresh, deadlinesOf(fresh, today, tables), holders);
  return { handed, note: describeHandOver(holders) };
}
