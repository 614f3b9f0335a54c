import type { VNode } from 'preact';
import { MASS_ACTIONS } from '../../../domain/mass/mass-actions';
import type { RosterRow } from '../../../domain/mass/roster';
import { formatCount } from '../../../domain/money/decimals';
import type { DocumentView } from '../../../operations/documents/view';
import type { RosterView } from '../../../operations/mass/roster-view';
import { FiguresTable } from '../../components/figures-table';
import { Messages } from '../../components/notices';
import { Particulars, Table } from '../../components/table';
import { documentPath, useVisit, withQuery } from '../../web/visit';
import { figuresPath, rosterPath } from './mass-paths';
import { shownColumns } from './roster-columns';
import { RosterSummary } from './roster-page';

const ROWS_SHOWN = 10;

/** What a reviewer most needs to read comes first. */
function rankOf({ outcome, messages }: RosterRow): number {
  if (messages.length > 0) {
    return 0;
  }
  return { individual: 1, 'left-out': 1, alike: 2, unchanged: 3 }[outcome];
}

function Preview(view: RosterView): VNode {
  const { document, roster, permitted, remedies, listings } = view;
  const { id } = document;
  const { rows } = roster;
  const [totals] = listings;
  const isMore = rows.length > ROWS_SHOWN;
  const first = isMore
    ? rows.toSorted((one, other) => rankOf(one) - rankOf(other)).slice(0, ROWS_SHOWN)
    : rows;
  const isRescind = document.form === MASS_ACTIONS.rescind;
  return (
    <section>
      <h2>{document.state === 'draft' ? 'Preview roster' : 'Roster'}</h2>
      <Messages messages={roster.news ?? []} />
      <RosterSummary id={id} rows={rows} />
      <Table
        caption="Roster"
        columns={shownColumns(view, useVisit().present, {})}
        items={first}
        empty="Nobody is on it."
      />
      <p class="list-links">
        <a href={rosterPath(id)}>
          {isMore ? `Read all ${formatCount(rows.length, 'row')}` : 'Search the roster'}
        </a>
        <a href={rosterPath(id, { format: 'csv' })}>Export as CSV</a>
        {permitted.revise && <a href={figuresPath(id)}>Upload corrections</a>}
        {remedies && !isRescind && (
          <a href={withQuery(`/forms/${MASS_ACTIONS.rescind}`, { code: id })}>Take it back</a>
        )}
        {isRescind && (
          <a href={documentPath(String(document.fields.document).trim().toUpperCase())}>
            The action that it takes back
          </a>
        )}
      </p>
      {totals && totals.rows.length > 1 && <FiguresTable {...totals} />}
    </section>
  );
}

/** What a mass action shows in place of a before and after. */
export function massContentOf(view: DocumentView): VNode | undefined {
  const { form, answers, roster } = view;
  return form.subject !== 'mass' ? undefined : (
    <>
      <section>
        <h2>As entered</h2>
        <Particulars lines={answers.map(({ label, value }) => [label, value])} />
      </section>
      {roster && <Preview {...view} roster={roster} />}
    </>
  );
}
