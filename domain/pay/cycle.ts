import type { CalendarDate, Instant } from '../calendar/dates';
import type { Signature } from '../documents/document';
import type { DecimalText } from '../money/decimals';
import type { State } from '../record/states';
import type { Amounts } from './amounts';
import { FINAL_STAGES, type CycleStage } from './cycle-stages';
import type { ExceptionKind } from './exceptions';
import type { Payment } from './payment';
import { CYCLE_SCHEDULES, formatPeriod, type CycleSchedule, type Period } from './periods';

export * from './cycle-stages';

export const CYCLE_EVENTS = {
  opened: 'Opened',
  reminded: 'Reminders sent',
  'reminded-again': 'Last reminders sent',
  'cut-off': 'Time closed',
  'compute-asked': 'Compute asked for',
  computed: 'Computed',
  uncomputed: 'Uncomputed',
  approved: 'Approved',
  changed: 'Recomputed, since something changed',
  final: 'Made final',
  closed: 'Closed',
  cancelled: 'Cancelled',
} as const;
export type CycleEvent = keyof typeof CYCLE_EVENTS;

export interface CycleTotals {
  /** How many people are paid, by deposit and by check. One person may be in both. */
  paid: number;
  deposited: number;
  checks: number;
  prenoted: number;
  /** How many an exception keeps from being paid. */
  stopped: number;
  amounts: Amounts<'gross' | 'taken' | 'net' | 'check' | 'employerCosts'>;
  exceptions: Partial<Record<ExceptionKind, number>>;
  variances: number;
  /** Where those who are paid work. */
  states: State[];
  /** How many results the latest compute changed. */
  changed: number;
}

/** These shapes are stored. */
export interface Cycle extends Period {
  /** Such as `MO-2026-03-31`. */
  id: string;
  schedule: CycleSchedule;
  payday: CalendarDate;
  cutOff: CalendarDate;
  stage: CycleStage;
  /** Whom an off-cycle run is for. */
  employees?: string[];
  /** For a rush check: it also pays each period through this day. */
  through?: CalendarDate;
  /** For an entry of its own, such as a cancellation: the document that made it. */
  document?: string;
  requested: string[];
  /** Counts every walk through the people. An approval names the one that was seen. */
  pass: number;
  totals?: CycleTotals;
  /** Whoever asked for a compute since it was last open. None of them may approve. */
  computedBy: Signature[];
  approvedBy?: Signature;
  finalAt?: Instant;
  /** How many entries the control tables had at the latest compute. Its papers use those. */
  tablesVersion?: number;
  /** The schedule's last final cycle at the latest compute, which it is compared with. */
  previous?: string;
  /** Tells apart the bank files made on one day. */
  fileModifier?: string;
  log: { at: Instant; event: CycleEvent; by?: Signature }[];
}

/** A payment as its cycle keeps it. */
export interface CyclePayment extends Payment {
  cycle: string;
  checkNumber?: number;
}

export interface GrossAndNet {
  gross: DecimalText;
  net: DecimalText;
}

export interface Result {
  payment: CyclePayment;
  /** The versions of the rules, tables, record, time and balances that it was computed from. */
  stamp: string;
  /** The pass that last changed it, and what it had been until then. */
  pass: number;
  before?: GrossAndNet;
  /** What the schedule's last cycle paid this person, if there was such a cycle. */
  last?: GrossAndNet;
}

export function isFinal({ stage }: Pick<Cycle, 'stage'>): boolean {
  return FINAL_STAGES.includes(stage);
}

export function isCycleId(id: string): boolean {
  return /^[A-Z][A-Z0-9]-\d{4}-\d{2}-\d{2}(-\d+)?$/.test(id);
}

/** By the code that begins its id. */
const ENTRY_TITLES: Record<string, string> = {
  C2: 'Cancellation',
  R2: 'Rush check',
  H2: 'Hand-drawn check',
  RP: 'Paid again',
  E1: 'Expense transfer',
  E3: 'Expense transfer',
  O2: 'Repayment by personal check',
  WO: 'Write-off of a debt',
};

type Titled = Pick<Cycle, 'schedule'> & { id?: string };

/** Nothing for a cycle that was computed: only a document's own entry has a code. */
export function entryCodeOf({ id, schedule }: Titled): string | undefined {
  return id === undefined || id.startsWith(schedule) ? undefined : id.slice(0, 2);
}

/** `Monthly, current (MO)`, or `Rush check (R2)` */
export function kindOfCycle(cycle: Titled): string {
  const code = entryCodeOf(cycle);
  return code ? `${ENTRY_TITLES[code] ?? 'Entry'} (${code})` : CYCLE_SCHEDULES[cycle.schedule];
}

/** `Monthly, current (MO), Mar 1, 2026 to Mar 31, 2026` */
export function titleOfCycle(cycle: Titled & Period): string {
  return `${kindOfCycle(cycle)}, ${formatPeriod(cycle)}`;
}

/** What a reviewed document pays or corrects outside any cycle. */
export interface OwnEntry {
  /** The transaction code that names it, such as C2. */
  code: string;
  /** It decides the tax year. */
  payday: CalendarDate;
  /** One for each person. */
  payments: Payment[];
  /** Its workflow then numbers its checks, makes its bank file and sends its notices. */
  paysOut?: boolean;
  /** That of a check which is already written, to its one person. */
  checkNumber?: number;
  through?: CalendarDate;
}
