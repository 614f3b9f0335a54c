import type { CalendarDate } from '../calendar/dates';
import type { Message } from '../documents/messages';
import type { DecimalText } from '../money/decimals';
import type { Schedule } from '../record/codes';
import type { Fact } from '../record/facts';

export const OUTCOMES = {
  alike: 'Changed like the rest',
  individual: 'Changed individually',
  'left-out': 'Left out',
  unchanged: 'Not changed',
} as const;
export type Outcome = keyof typeof OUTCOMES;

/** One appointment, or one person, on a mass action's roster. This shape is stored. */
export interface RosterRow {
  employee: string;
  /** Last name first. */
  name: string;
  /** Missing where the action is about the person as a whole. */
  appointment?: string;
  department: string;
  title: string;
  schedule: Schedule;
  /** Those that pay for it, before and after. */
  accounts: string[];
  effective: CalendarDate;
  outcome: Outcome;
  before: string;
  /** Empty on a row that is not written. */
  after: string;
  /** Why it is not changed. */
  note?: string;
  /** What it adds to a year's pay, at the appointment's percent. */
  yearly?: DecimalText;
  /** As a fraction of the rate before. */
  raise?: DecimalText;
  facts: Fact[];
  messages: Omit<Message, 'field'>[];
}

export function isWritten({ outcome }: RosterRow): boolean {
  return outcome === 'alike' || outcome === 'individual';
}

export function peopleOn(rows: readonly RosterRow[]): string[] {
  return [...new Set(rows.map(({ employee }) => employee))];
}

/**
 * Those who may not review it. Being left out is a decision about one's own pay too. So is the
 * action's own figure, where it reaches one person, or fewer people than are set apart from it.
 */
export function singledOut(rows: readonly RosterRow[]): string[] {
  const peopleWith = (...outcomes: Outcome[]): string[] =>
    peopleOn(rows.filter(({ outcome }) => outcomes.includes(outcome)));
  const [alike, apart] = [peopleWith('alike'), peopleWith('individual', 'left-out')];
  const coversTheRest = alike.length > 1 && alike.length >= apart.length;
  return coversTheRest ? apart : peopleWith('alike', 'individual', 'left-out');
}

export function setAside(row: RosterRow, outcome: Outcome, note?: string): RosterRow {
  const { yearly, raise, ...kept } = row;
  return { ...kept, outcome, note, after: '', facts: [], messages: [] };
}

/** All that a reviewer's approval of a row rests on. A new name is no part of it. */
function substanceOf(row: RosterRow): string {
  const { appointment, department, title, before, after, facts, messages } = row;
  return JSON.stringify([appointment, department, title, before, after, facts, messages]);
}

/** The rows to be written that the same answers no longer give. */
export function rowsOutOfDate(seen: readonly RosterRow[], now: readonly RosterRow[]): RosterRow[] {
  const keyOf = (row: RosterRow): string => `${row.employee} ${substanceOf(row)}`;
  const current = new Set(now.map(keyOf));
  return seen.filter((row) => isWritten(row) && !current.has(keyOf(row)));
}

/** The rows that the same answers would write now, and that the roster did not write or set aside. */
export function rowsMissed(seen: readonly RosterRow[], now: readonly RosterRow[]): RosterRow[] {
  const keyOf = (row: RosterRow): string => `${row.employee} ${row.appointment}`;
  const known = new Set(seen.filter(({ outcome }) => outcome !== 'unchanged').map(keyOf));
  return now.filter((row) => isWritten(row) && !known.has(keyOf(row)));
}
