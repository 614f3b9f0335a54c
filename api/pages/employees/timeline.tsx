import type { VNode } from 'preact';
import { may } from '../../../domain/access/access';
import type { Actor } from '../../../domain/access/users';
import { formatDate } from '../../../domain/calendar/dates';
import { formatMoment } from '../../../domain/calendar/instants';
import { describeActionCodes } from '../../../domain/record/codes';
import { formOf } from '../../../forms/catalog';
import { effectOfEntry } from '../../../forms/comparison';
import { isPersonalLine } from '../../../forms/record-line';
import type { RecordView } from '../../../operations/employees/records';
import { Differences } from '../../components/differences';
import { StageTag } from '../../components/notices';
import { documentPath, useVisit } from '../../web/visit';

const LATEST_OPEN = 3;

export function Timeline({ view, actor }: { view: RecordView; actor: Actor }): VNode {
  const { timeZone } = useVisit().present;
  const { entries } = view.employee;
  const isCentral = (id: string | undefined): boolean =>
    entries.some(
      (entry) => entry.document === id && (formOf(entry).central || isCentral(entry.rescinds)),
    );
  const linkTo = (id: string): VNode | string =>
    may(actor, { to: 'enter', area: isCentral(id) ? 'cycles' : 'documents' }) ? (
      <a href={documentPath(id)}>{id}</a>
    ) : (
      id
    );
  const events = entries.map((entry, position) => {
    const effect = effectOfEntry(entries.slice(0, position), entry, view.words);
    const differences =
      effect?.differences.filter((line) => view.showsPersonalDetails || !isPersonalLine(line)) ??
      [];
    const undoneBy = entries.find(({ rescinds }) => rescinds === entry.document);
    return { entry, undoneBy, date: effect?.date ?? '', differences };
  });
  return (
    <ol class="timeline">
      {events
        .sort((first, second) => first.date.localeCompare(second.date))
        .reverse()
        .map(({ entry, undoneBy, date, differences }, position) => (
          <li id={entry.document}>
            <h3>
              {formatDate(date)}: {formOf(entry).title} {undoneBy && <StageTag stage="rescinded" />}
            </h3>
            <p class="quiet">
              {entry.actionCodes.length > 0 && `Action ${describeActionCodes(entry.actionCodes)}. `}
              Recorded {formatMoment(entry.recordedAt, timeZone)} by {linkTo(entry.document)}.
              {entry.rescinds && <> It undoes {linkTo(entry.rescinds)}.</>}
              {undoneBy && <> {linkTo(undoneBy.document)} undid it.</>}
            </p>
            {differences.length > 0 && (
              <details open={position < LATEST_OPEN && differences.length <= 4 && !undoneBy}>
                <summary>What changed</summary>
                <Differences differences={differences} caption={`Changes by ${entry.document}`} />
              </details>
            )}
          </li>
        ))}
    </ol>
  );
}
