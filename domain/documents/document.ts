import type { CalendarDate, Instant } from '../calendar/dates';
import type { Message } from './messages';

export const DOCUMENT_STATES = {
  draft: 'Draft',
  review: 'In review',
  committed: 'Committed',
  disapproved: 'Disapproved',
  withdrawn: 'Withdrawn',
  rescinded: 'Rescinded',
} as const;
export type DocumentState = keyof typeof DOCUMENT_STATES;

export const DECISIONS = ['approve', 'return', 'disapprove'] as const;
export const ACTIONS = ['submit', ...DECISIONS, 'withdraw'] as const;
export type Action = (typeof ACTIONS)[number];

export const LOG_EVENTS = {
  created: 'Started',
  revised: 'Revised',
  commented: 'Commented',
  submitted: 'Submitted',
  approved: 'Approved',
  returned: 'Returned',
  disapproved: 'Disapproved',
  withdrawn: 'Withdrawn',
  committed: 'Committed',
  'sent-back': 'Sent back by the edits',
  rescinded: 'Rescinded',
} as const;
export type LogEvent = keyof typeof LOG_EVENTS;

export interface Signature {
  id: string;
  name: string;
}

export interface LogEntry {
  at: Instant;
  event: LogEvent;
  revision: number;
  /** Missing for what the system does itself. */
  by?: Signature;
  comment?: string;
  /** The system's own explanation, such as where the document went and why. */
  note?: string;
}

/** A task belongs to a role, and is resolved to people whenever it is read. */
export type RouteStep = (
  { role: 'supervisor' | 'reviewer'; department: string } | { role: 'payroll' }
) & {
  /** The id of the user who passed it on to the next step. */
  approvedBy?: string;
};

/** Employees prepare it for themselves, and it is the one form that supervisors review. */
export const TIMESHEET = 'timesheet';

export const RESCIND = 'rescind';

/** A document without its answers, which is all that lists and routing need. */
export interface DocumentHeader {
  id: string;
  form: string;
  state: DocumentState;
  /** Counts changes to the answers. A decision names the revision that was seen. */
  revision: number;
  author: Signature;
  /** Whom or what it is about, in words. */
  subject: string;
  employee?: string;
  /** Everyone who has a row in a roster. */
  employees?: string[];
  department?: string;
  effective?: CalendarDate;
  /** Its answers call for a further step, in central payroll. */
  secondApproval?: boolean;
  route: RouteStep[];
  step: number;
  createdAt: Instant;
  /** When it reached its present stage. */
  since: Instant;
  returned: boolean;
  /** Present while an approved document of many rows is being written. */
  staging?: Staging;
  /** On a rescind or a correction: the document that it undoes as it commits. */
  rescinds?: string;
  rescindedBy?: string;
  /** It posted a final entry of its own, which nothing takes back. */
  postedEntry?: boolean;
}

export interface Staging {
  /** The approving request's id, under which the rows are staged. */
  batch: string;
  done: number;
  total: number;
  /** The rejects that stopped it part way. What was staged is being taken back. */
  failure?: Message[];
}

export interface Document extends DocumentHeader {
  fields: Record<string, unknown>;
  /** The version of the record or table row that the preparer was looking at. */
  basis: number;
  messages: Message[];
  acceptedWarnings: Message[];
  submittedOn?: CalendarDate;
  log: LogEntry[];
  /** A second try at creating a document with the same key gives the first one. */
  repeatKey?: string;
}

export const STAGES = {
  draft: 'Draft',
  returned: 'Returned',
  review: 'In review',
  committing: 'Committing',
  committed: 'Committed',
  disapproved: 'Disapproved',
  withdrawn: 'Withdrawn',
  rescinded: 'Rescinded',
} as const;
export type Stage = keyof typeof STAGES;

export const OPEN_STAGES: Stage[] = ['draft', 'returned', 'review', 'committing'];

/** The state, told a little more finely for the people and the workflow that follow it. */
export function stageOf(document: DocumentHeader): Stage {
  if (document.staging !== undefined) {
    return 'committing';
  }
  return document.state === 'draft' && document.returned ? 'returned' : document.state;
}

export function isClosed(stage: Stage): boolean {
  return !OPEN_STAGES.includes(stage);
}

export function wasAbandoned({ state }: DocumentHeader): boolean {
  return state === 'withdrawn' || state === 'disapproved';
}

const STAGES_FOR: Record<Action | 'revise', Stage[]> = {
  revise: ['draft', 'returned'],
  submit: ['draft', 'returned'],
  approve: ['review'],
  return: ['review'],
  disapprove: ['review'],
  withdraw: ['draft', 'returned', 'review'],
};

/** Why the action does not fit the document as it now stands, if it does not. */
export function conflictWith(
  document: DocumentHeader,
  action: Action | 'revise',
  revision: number,
): string | undefined {
  const stage = stageOf(document);
  if (!STAGES_FOR[action].includes(stage)) {
    const described = stage === 'draft' ? 'a draft' : STAGES[stage].toLowerCase();
    return `${document.id} is ${described}, so you cannot ${action} it.`;
  }
  if (revision !== document.revision) {
    return (
      `${document.id} is at revision ${document.revision}, and you were looking at ` +
      `revision ${revision}. Read it again first.`
    );
  }
  return undefined;
}
