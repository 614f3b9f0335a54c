import type { CalendarDate } from '../../domain/calendar/dates';
import type { Posted } from '../../domain/pay/balances';
import type { EarningLine } from '../../domain/pay/payment';
import type { Entry, Fact } from '../../domain/record/facts';
import type { ControlTables } from '../../domain/tables/control-tables';
import type { Cell } from './cells';

/** All that a view may look at. It holds only what the reader may see. */
export interface Source {
  id: string;
  entries: readonly Entry[];
  facts: readonly Fact[];
  tables: ControlTables;
  today: CalendarDate;
  asOf?: CalendarDate;
  /** Missing for a reader who does not see pay. `earnings` is loaded only for a view that asks. */
  pay?: { posted: Posted; earnings: readonly EarningLine[] };
}

export interface Line<Key extends string = string> {
  /** When it took effect, which an as-of date is compared with. */
  date: CalendarDate;
  /** Where another date orders the view, as the renewal date orders licenses. */
  orderedBy?: CalendarDate;
  /** For what lasts: its last day, which is `LATEST_DATE` while it has no end. */
  through?: CalendarDate;
  /** The facts that it tells of, and so its documents. */
  causes: readonly Fact[];
  cells: Partial<Record<Key, Cell>>;
}

export interface HistoryView<Key extends string = string> {
  /** From each column's key to its heading, in order. */
  columns: Record<Key, string>;
  /** Columns that are shown once, above the lines that share them. */
  shared?: NoInfer<Key>[];
  /** Each line has too many columns for a row, and is shown as a card. */
  cards?: boolean;
  /** Each line is the whole state after a change, so what differs from the one before is marked. */
  marksChanges?: boolean;
  /** Only for those who see the person's personal details. */
  personal?: boolean;
  keptFromSupervisors?: boolean;
  readsEarnings?: boolean;
  lines: (source: Source) => Line<NoInfer<Key>>[];
}

export function defineView<Key extends string>(view: HistoryView<Key>): HistoryView {
  return view;
}

export function entriesBehind(entries: readonly Entry[], causes: readonly Fact[]): Entry[] {
  return entries.filter(({ facts }) => facts.some((fact) => causes.includes(fact)));
}
