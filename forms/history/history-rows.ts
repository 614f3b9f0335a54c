import type { CalendarDate } from '../../domain/calendar/dates';
import { factsOf } from '../../domain/record/facts';
import type { Cell } from './cells';
import { entriesBehind, type HistoryView, type Line, type Source } from './history-view';

export interface HistoryChoices {
  /** Leaves out what took effect after it. */
  asOf?: CalendarDate;
  oldestFirst?: boolean;
  withRescinded?: boolean;
}

export interface HistoryRow {
  date: CalendarDate;
  orderedBy: CalendarDate;
  /** `current` is in force on the as-of date, or else today. */
  standing?: 'current' | 'future' | 'rescinded';
  documents: string[];
  rescindedBy?: string;
  cells: Record<string, Cell | undefined>;
  /** The keys of the cells that differ from the line before. */
  changed: string[];
}

function standingOf({ date, through }: Line, day: CalendarDate): HistoryRow['standing'] {
  if (date > day) {
    return 'future';
  }
  return through !== undefined && day <= through ? 'current' : undefined;
}

function rowsOf(view: HistoryView, source: Source): HistoryRow[] {
  const keys = Object.keys(view.columns);
  return view.lines(source).map((line, position, lines) => {
    const before = view.marksChanges ? lines[position - 1] : undefined;
    const differs = (key: string): boolean => before?.cells[key]?.value !== line.cells[key]?.value;
    return {
      date: line.date,
      orderedBy: line.orderedBy ?? line.date,
      standing: standingOf(line, source.asOf ?? source.today),
      documents: entriesBehind(source.entries, line.causes).map(({ document }) => document),
      cells: Object.fromEntries(keys.map((key) => [key, line.cells[key]])),
      // The first column is the date of the change.
      changed: before ? keys.slice(1).filter(differs) : [],
    };
  });
}

/** What each rescinded document added to the view, as it read just after that document committed. */
function rescindedRows(view: HistoryView, source: Source): HistoryRow[] {
  const { entries } = source;
  return entries.flatMap(({ document }, position) => {
    const rescindedBy = entries.find(({ rescinds }) => rescinds === document)?.document;
    if (rescindedBy === undefined) {
      return [];
    }
    const then = entries.slice(0, position + 1);
    return rowsOf(view, { ...source, entries: then, facts: factsOf(then) })
      .filter(({ documents }) => documents.includes(document))
      .map((row): HistoryRow => ({
        ...row,
        standing: 'rescinded',
        documents: [document],
        rescindedBy,
      }));
  });
}

/** Lines of one date keep the view's own order either way, with the rescinded ones last. */
export function historyRows(
  view: HistoryView,
  whole: Source,
  { asOf, oldestFirst, withRescinded }: HistoryChoices = {},
): HistoryRow[] {
  const source = { ...whole, asOf };
  const direction = oldestFirst ? 1 : -1;
  return [...rowsOf(view, source), ...(withRescinded ? rescindedRows(view, source) : [])]
    .filter(({ date }) => asOf === undefined || date <= asOf)
    .sort((first, second) => first.orderedBy.localeCompare(second.orderedBy) * direction);
}
