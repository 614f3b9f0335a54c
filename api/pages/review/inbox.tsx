import type { VNode } from 'preact';
import { listInbox, type ListedDocument } from '../../../operations/documents/lists';
import type { Page as ListPage } from '../../../operations/paging';
import { HelpedInputs } from '../../components/help-link';
import { Alert } from '../../components/notices';
import { Page } from '../../components/page';
import { PostForm } from '../../components/post-form';
import { Filter, Filters, PagedTable, type Column } from '../../components/table';
import { showList } from '../../web/list';
import type { Reply, Site } from '../../web/site';
import type { Visit } from '../../web/visit';
import { dueColumn, FORM_OPTIONS, inboxColumns } from '../documents/lists';
import { tickName } from './ticked';

const TICK_COLUMN: Column<ListedDocument> = {
  heading: 'Tick',
  text: () => '',
  cell: ({ id, subject, revision }) => (
    <input
      class="row-tick"
      type="checkbox"
      name={tickName(id)}
      value={revision}
      aria-label={`Tick ${id}, ${subject}`}
    />
  ),
};

interface Tasks {
  page: ListPage<ListedDocument>;
  columns: Column<ListedDocument>[];
  sort: string;
}

function TickableTasks({ page, columns, sort }: Tasks): VNode {
  const table = (
    <PagedTable
      caption="Inbox"
      columns={[TICK_COLUMN, ...columns]}
      page={page}
      sort={sort}
      empty="Nothing waits for your review."
    />
  );
  return page.items.length === 0 ? (
    table
  ) : (
    <PostForm action="/inbox/ticked">
      <HelpedInputs
        name="ticks"
        label="Tick several to approve them together"
        meaning="The next page shows what each one changes. Nothing is approved until you confirm it there."
        format="A tick for each document."
      >
        {table}
      </HelpedInputs>
      <p class="actions">
        <button class="usa-button">Review the ticked together</button>
      </p>
    </PostForm>
  );
}

function inboxPage(visit: Visit): Promise<Reply> {
  const { system, actor, query, present } = visit;
  const sort = query.sort === 'newest' ? 'newest' : 'oldest';
  const columns = [...inboxColumns(present), dueColumn(present)];
  const search = {
    form: query.form,
    departments: query.department ? [query.department] : undefined,
    oldestFirst: sort === 'oldest',
  };
  return showList(
    visit,
    { name: 'inbox', columns, fetch: (page) => listInbox(system, actor, { ...search, ...page }) },
    (page) => (
      <Page title="Inbox" beside={<a href="/delegations">Going away? Name a delegate</a>}>
        {query.ticked === 'none' && (
          <Alert tone="warning" urgent>
            <p>Nothing was ticked, so nothing was approved.</p>
          </Alert>
        )}
        {actor.principals && (
          <p>You also stand in for {actor.principals.map(({ name }) => name).join(', ')}.</p>
        )}
        <Filters>
          <Filter
            name="form"
            label="Form"
            meaning="List only the documents of one form."
            options={FORM_OPTIONS}
          />
        </Filters>
        <TickableTasks page={page} columns={columns} sort={sort} />
      </Page>
    ),
  );
}

export function addInbox(site: Site): void {
  site.get('/inbox', inboxPage);
}
