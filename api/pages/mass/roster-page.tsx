import type { VNode } from 'preact';
import { formatCount, formatMoney, isZero } from '../../../domain/money/decimals';
import type { RosterRow } from '../../../domain/mass/roster';
import { yearlyChangeOf } from '../../../forms/mass/roster-listings';
import {
  countRows,
  filterRows,
  pageOfRoster,
  ROW_CHOICES,
  viewRoster,
  type RowChoice,
} from '../../../operations/mass/roster-view';
import type { PageRequest } from '../../../operations/paging';
import { StageTag } from '../../components/notices';
import { Page } from '../../components/page';
import { Filter, Filters, PagedTable } from '../../components/table';
import { showList } from '../../web/list';
import type { Reply } from '../../web/site';
import { documentPath, type Visit } from '../../web/visit';
import { rosterPath } from './mass-paths';
import { exportedColumns, shownColumns } from './roster-columns';

const COUNTED: RowChoice[] = ['individual', 'left-out', 'unchanged', 'warned'];

/** How many it changes and at what cost, with a link to each kind of row that stands apart. */
export function RosterSummary({ id, rows }: { id: string; rows: RosterRow[] }): VNode {
  const counts = countRows(rows);
  const yearly = yearlyChangeOf(rows) ?? '0';
  const cost = `${formatMoney(yearly.replace('-', ''))} a year ${yearly.startsWith('-') ? 'less' : 'more'}`;
  return (
    <>
      <p>
        <strong>{formatCount(counts.people, 'person', 'people')}</strong> changed
        {!isZero(yearly) && `, for ${cost} in pay`}.
      </p>
      <p class="list-links">
        {COUNTED.filter((show) => counts[show] > 0).map((show) => (
          <a
            href={rosterPath(id, { show })}
          >{`${ROW_CHOICES[show]}: ${counts[show].toLocaleString('en-US')}`}</a>
        ))}
      </p>
    </>
  );
}

export async function showRoster(visit: Visit): Promise<Reply> {
  const { system, actor, parameters, query, present } = visit;
  const view = await viewRoster(system, actor, parameters.id ?? '');
  const { document, form, roster, permitted } = view;
  const { id } = document;
  const show = (Object.keys(ROW_CHOICES) as RowChoice[]).find((each) => each === query.show);
  const { q, department, cursor } = query;
  const rows = filterRows(roster.rows, { q, department, show });
  const departments = [...new Set(roster.rows.map((row) => row.department))]
    .map((code): [string, string] => [
      code,
      present.tables.describe('departments', code, present.today),
    ])
    .sort(([, one], [, other]) => one.localeCompare(other));
  const list = {
    name: `${id}-roster`,
    columns: exportedColumns(present),
    fetch: (request: PageRequest) => Promise.resolve(pageOfRoster(rows, request)),
  };
  return showList(visit, list, (page) => (
    <Page
      title={`Roster: ${form.title.toLowerCase()}`}
      caption={<a href={documentPath(id)}>Document {id}</a>}
      beside={<StageTag stage={view.stage} />}
    >
      <RosterSummary id={id} rows={roster.rows} />
      <Filters>
        <Filter
          name="q"
          label="Name or id"
          meaning="The start of any word of a name, or an employee id."
        />
        {departments.length > 1 && (
          <Filter
            name="department"
            label="Department"
            any="All"
            options={departments}
            meaning="The department of the row's appointment."
          />
        )}
        <Filter
          name="show"
          label="Rows"
          any="All"
          options={Object.entries(ROW_CHOICES)}
          meaning="What the action does with the row."
        />
      </Filters>
      <PagedTable
        caption="Roster"
        columns={shownColumns(view, present, { q, department, show, cursor })}
        page={page}
        empty="No row fits these filters."
      />
      {permitted.revise && (
        <p>
          <a class="usa-button" href={documentPath(id)}>
            Go on to submit
          </a>
        </p>
      )}
    </Page>
  ));
}
