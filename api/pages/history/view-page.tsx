import type { VNode } from 'preact';
import { formatDate } from '../../../domain/calendar/dates';
import { HISTORY_VIEWS } from '../../../forms/history/history-codes';
import type { HistoryChoices } from '../../../forms/history/history-rows';
import {
  documentsOpenTo,
  readHistory,
  type History,
} from '../../../operations/history/read-history';
import type { Refusal } from '../../../operations/refusal';
import { RefusalSummary } from '../../components/notices';
import { Filter, Filters } from '../../components/table';
import { showList } from '../../web/list';
import { orShowAgain, type Reply, type Site } from '../../web/site';
import { useVisit, withQuery, type Texts, type Visit } from '../../web/visit';
import { BrowseBox } from './browse';
import { HistoryFrame } from './history-frame';
import { exportedColumns, HistoryLines } from './history-lines';
import { historyPath } from './history-paths';

/** The choices stay as the reader goes from view to view. */
const keptOf = ({ asOf, order, rescinded }: Texts): Texts => ({
  asOf: asOf || undefined,
  order: order || undefined,
  rescinded: rescinded || undefined,
});

function OtherViews({ person, views, code }: History): VNode {
  const kept = keptOf(useVisit().query);
  return (
    <nav class="history-links other-views" aria-label="History views">
      {views.map((each) => (
        <a
          href={withQuery(historyPath(person.employee.id, each), kept)}
          aria-current={each === code ? 'page' : undefined}
        >
          {HISTORY_VIEWS[each].title}
        </a>
      ))}
    </nav>
  );
}

function Choices(): VNode {
  return (
    <Filters>
      <Filter
        name="asOf"
        label="As of"
        type="date"
        meaning="Leaves out what took effect after this date, and marks what was current on it."
      />
      <Filter
        name="order"
        label="Order"
        any="Newest first"
        options={[['oldest', 'Oldest first']]}
        meaning="The order of the entries, by the dates on which they took effect."
      />
      <Filter
        name="rescinded"
        label="Rescinded entries"
        any="Leave out"
        options={[['true', 'Show']]}
        meaning="Entries whose documents were rescinded or corrected. They no longer count."
      />
    </Filters>
  );
}

async function showView(visit: Visit, asOf?: string, refusal?: Refusal): Promise<Reply> {
  const { system, actor, parameters, query, request } = visit;
  const { id = '', code = '' } = parameters;
  const choices: HistoryChoices = {
    asOf,
    oldestFirst: query.order === 'oldest',
    withRescinded: query.rescinded === 'true',
  };
  const history = await readHistory(system, actor, id, { code, ...choices });
  const { title, help } = HISTORY_VIEWS[history.code];
  const { rows } = history;
  const open = await documentsOpenTo(system, actor, rows);
  const list = {
    name: `${history.code.toLowerCase()}-${id}`,
    columns: exportedColumns(history),
    fetch: () => Promise.resolve({ items: rows, next: null }),
  };
  return showList(visit, list, () => (
    <HistoryFrame title={`${title} (${history.code})`} person={history.person}>
      <RefusalSummary refusal={refusal} />
      <p>{help}</p>
      <Choices />
      {rows.length === 0 ? (
        <p class="empty">Nothing is on record{asOf && ` as of ${formatDate(asOf)}`}.</p>
      ) : (
        <>
          <HistoryLines {...history} open={open} />
          <p class="list-links">
            <a href={withQuery(request.path, { ...keptOf(query), asOf, format: 'csv' })}>
              Export as CSV
            </a>
          </p>
        </>
      )}
      {history.code === 'HWHO' && <BrowseBox />}
      <h2>Other views</h2>
      <OtherViews {...history} />
    </HistoryFrame>
  ));
}

export function addViewPage(site: Site): void {
  site.get('/employees/:id/history/:code', (visit) =>
    orShowAgain(
      visit,
      () => showView(visit, visit.query.asOf || undefined),
      (refusal) => {
        if (refusal.kind !== 'invalid' || visit.query.format === 'csv') throw refusal;
        return showView(visit, undefined, refusal);
      },
    ),
  );
}
