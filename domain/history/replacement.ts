import { inForce, type CalendarDate } from '../calendar/dates';
import { factsOf, seriesOf, type Entry, type FactKind } from '../record/facts';

/** Each of these stands beside the next of its kind. */
const NEVER_REPLACED: FactKind[] = ['hire', 'separation', 'leave', 'balance-adjustment'];

/** The documents whose facts have taken the place of all of an entry's by a date, or else none. */
export function documentsReplacing(
  entry: Entry,
  entries: readonly Entry[],
  date: CalendarDate,
): string[] {
  const facts = factsOf(entries);
  const documents = entry.facts.map((fact) => {
    if (fact.effective > date || NEVER_REPLACED.includes(fact.kind)) {
      return entry.document;
    }
    const latest =
      inForce(
        facts.filter((other) => seriesOf(other) === seriesOf(fact)),
        date,
      ) ?? fact;
    return (entries.find((each) => each.facts.includes(latest)) ?? entry).document;
  });
  return documents.includes(entry.document) ? [] : [...new Set(documents)];
}
