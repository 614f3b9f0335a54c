import type { VNode } from 'preact';
import { formatDate } from '../../../domain/calendar/dates';
import { NOTICE_STATES, STAGES } from '../../../domain/documents/document';
import type { ListedDocument } from '../../../operations/documents/lists';
import type { Page as ListPage } from '../../../operations/paging';
import type { Refusal } from '../../../operations/refusal';
import {
  searchNotices,
  STANDINGS,
  type NoticeSearch,
} from '../../../operations/review/notice-search';
import type { Present } from '../../../operations/system';
import { RefusalSummary } from '../../components/notices';
import { Page } from '../../components/page';
import { Filter, Filters, PagedTable, type Column } from '../../components/table';
import { optionsOf } from '../../components/value-input';
import { showList } from '../../web/list';
import { orShowAgain, type Reply, type Site } from '../../web/site';
import { oneOf, useVisit, type Visit } from '../../web/visit';
import { dueColumn, FORM_OPTIONS, sharedColumns } from '../documents/lists';

export const OVERDUE_NOTICES = '/notices?standing=overdue&sort=oldest';

function describeStanding({ stage, notice, correction }: ListedDocument): string {
  if (stage !== 'committed' || notice === undefined) {
    return STAGES[stage];
  }
  return NOTICE_STATES[notice] + (correction ? `: see ${correction}` : '');
}

export function noticeColumns(present: Present): Column<ListedDocument>[] {
  return [
    ...sharedColumns(present),
    { heading: 'Prepared by', text: ({ author }) => author.name },
    {
      heading: 'Submitted',
      text: ({ submittedOn }) => (submittedOn ? formatDate(submittedOn) : ''),
      unbroken: true,
    },
    { heading: 'Standing', text: describeStanding },
    { heading: 'With', text: ({ holder }) => holder },
    dueColumn(present),
  ];
}

interface Found {
  sort: string;
  page?: ListPage<ListedDocument>;
  refusal?: Refusal;
}

function NoticesPage({ sort, page, refusal }: Found): VNode {
  const { present, query } = useVisit();
  const byName = 'Their user name, or a part of their name.';
  return (
    <Page
      title={query.standing === 'overdue' ? 'Overdue notices' : 'Notices'}
      beside={query.standing !== 'overdue' && <a href={OVERDUE_NOTICES}>Overdue notices</a>}
    >
      <RefusalSummary refusal={refusal} />
      <Filters button="Search">
        <Filter name="form" label="Form" meaning="The kind of action." options={FORM_OPTIONS} />
        <Filter
          name="number"
          label="Number"
          meaning="The document's number, such as D123 or 123."
        />
        <Filter name="preparer" label="Preparer" meaning={`Who prepared it. ${byName}`} />
        <Filter
          name="reviewer"
          label="Reviewer"
          meaning={`Anyone to whom it was sent, for review or as a copy. ${byName}`}
        />
        <Filter
          name="department"
          label="Department"
          meaning="The department in which it was prepared."
          options={optionsOf(present.tables, 'departments', present.today)}
        />
        <Filter
          name="employee"
          label="Employee"
          meaning="Whom it is about: their id or their name."
        />
        <Filter
          name="from"
          label="Submitted from"
          type="date"
          meaning="The first day of submission to list."
        />
        <Filter
          name="to"
          label="Submitted to"
          type="date"
          meaning="The last day of submission to list."
        />
        <Filter
          name="standing"
          label="Standing"
          options={Object.entries(STANDINGS)}
          meaning="How its review stands."
        />
      </Filters>
      {page && (
        <PagedTable
          caption="Notices"
          columns={noticeColumns(present)}
          page={page}
          sort={sort}
          empty="No notice matches."
        />
      )}
    </Page>
  );
}

function noticesPage(visit: Visit): Promise<Reply> {
  const { system, actor, query, present } = visit;
  const { form, number, preparer, reviewer, department, employee, from, to } = query;
  const sort = query.sort === 'oldest' ? 'oldest' : 'newest';
  const search: NoticeSearch = {
    ...{ form, number, preparer, reviewer, department, employee, from, to },
    standing: oneOf(STANDINGS, query.standing),
    oldestFirst: sort === 'oldest',
  };
  return orShowAgain(
    visit,
    () =>
      showList(
        visit,
        {
          name: 'notices',
          columns: noticeColumns(present),
          fetch: (page) => searchNotices(system, actor, { ...search, ...page }),
        },
        (page) => <NoticesPage sort={sort} page={page} />,
      ),
    (refusal) => {
      if (refusal.kind !== 'invalid') throw refusal;
      return <NoticesPage sort={sort} refusal={refusal} />;
    },
  );
}

export function addNoticePages(site: Site): void {
  site.get('/notices', noticesPage);
  site.get('/notices/overdue', () => OVERDUE_NOTICES);
}
