import type { VNode } from 'preact';
import { formatDate } from '../../../domain/calendar/dates';
import { STAGES } from '../../../domain/documents/document';
import { SELF_SERVICE } from '../../../domain/documents/own-forms';
import { formOf } from '../../../forms/catalog';
import type { ListedDocument } from '../../../operations/documents/lists';
import { listOwnRequests } from '../../../operations/documents/own-requests';
import { readRecord } from '../../../operations/employees/records';
import type { Page as ListPage } from '../../../operations/paging';
import { Refusal } from '../../../operations/refusal';
import { StageTag } from '../../components/notices';
import { Page } from '../../components/page';
import { Table, type Column } from '../../components/table';
import type { Site } from '../../web/site';
import { documentPath, withQuery, type Visit } from '../../web/visit';
import { letterPath } from '../history/history-paths';
import { REQUESTS_PATH } from './person-paths';

const SHOWN = 10;

const nameOf = (request: ListedDocument): string => `${formOf(request).title} ${request.id}`;

const COLUMNS: Column<ListedDocument>[] = [
  {
    heading: 'Request',
    text: nameOf,
    cell: (request) => <a href={documentPath(request.id)}>{nameOf(request)}</a>,
  },
  { heading: 'From', text: ({ effective }) => (effective ? formatDate(effective) : '') },
  {
    heading: 'Stage',
    text: ({ stage }) => STAGES[stage],
    cell: ({ stage }) => <StageTag stage={stage} />,
  },
  { heading: 'With', text: ({ holder, state }) => (state === 'draft' ? 'You' : holder) },
];

interface RequestsProperties {
  heading: string;
  page: ListPage<ListedDocument>;
}

export function OwnRequests({ heading, page }: RequestsProperties): VNode | null {
  return page.items.length === 0 ? null : (
    <section>
      <h2>{heading}</h2>
      <Table caption="My requests" columns={COLUMNS} items={page.items} />
      {page.next && (
        <p class="list-links">
          <a href={withQuery(REQUESTS_PATH, { cursor: page.next })}>Earlier requests</a>
        </p>
      )}
    </section>
  );
}

/** Items of a list of link cards. */
export function OwnFormLinks({
  employee,
  hasLeave,
}: {
  employee: string;
  hasLeave?: boolean;
}): VNode {
  const offered = Object.entries(SELF_SERVICE).filter(
    ([, { needsLeave }]) => hasLeave || !needsLeave,
  );
  return (
    <>
      {offered.map(([form, { request, help }]) => (
        <li>
          <a href={withQuery(`/forms/${form}`, { employee })}>{request}</a>
          <p>{help}</p>
        </li>
      ))}
      <li>
        <a href={letterPath(employee)}>Employment verification letter</a>
        <p>A PDF with your title and dates, and no pay.</p>
      </li>
      <li>
        <a href={letterPath(employee, true)}>The letter with my pay</a>
        <p>The same with your rate, for a landlord or a lender.</p>
      </li>
    </>
  );
}

async function requestsPage({ system, actor, query }: Visit): Promise<VNode> {
  if (actor.employee === undefined) {
    throw new Refusal(
      'not-found',
      'Your user is not linked to an employee record, so it has no requests. An administrator can link it.',
    );
  }
  const { record } = await readRecord(system, actor, actor.employee);
  const page = await listOwnRequests(system, actor, { cursor: query.cursor, limit: SHOWN });
  return (
    <Page title="My requests">
      <p>
        Someone else reviews each request before it counts. You are told of the outcome by mail.
      </p>
      <OwnRequests heading="What I have asked for" page={page} />
      <h2>Start a request</h2>
      <ul class="link-cards">
        <OwnFormLinks employee={actor.employee} hasLeave={record.leaves.length > 0} />
      </ul>
    </Page>
  );
}

export function addRequestsPage(site: Site): void {
  site.get(REQUESTS_PATH, requestsPage);
}
