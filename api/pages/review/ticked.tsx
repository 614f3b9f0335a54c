import type { VNode } from 'preact';
import { formatDate } from '../../../domain/calendar/dates';
import { titleOf } from '../../../operations/documents/notices';
import { viewDocument, type DocumentView } from '../../../operations/documents/view';
import { Refusal } from '../../../operations/refusal';
import {
  approveSeveral,
  demandAFew,
  OUTCOMES,
  type Outcome,
  type Ticked,
} from '../../../operations/review/approve-several';
import { Differences } from '../../components/differences';
import { FiguresTable } from '../../components/figures-table';
import { Checkbox, Comment } from '../../components/labelled';
import { Messages } from '../../components/notices';
import { Page } from '../../components/page';
import { PostForm } from '../../components/post-form';
import { Particulars, Table, type Column } from '../../components/table';
import type { Site } from '../../web/site';
import { documentPath, type Texts, type Visit } from '../../web/visit';

const TICK = 'tick.';
const LONGEST_LISTING = 40;

/** A tick's value is the revision that its page showed. */
export const tickName = (id: string): string => TICK + id;

function tickedIn(body: Texts): Ticked[] {
  return Object.entries(body)
    .filter(([name]) => name.startsWith(TICK))
    .map(([name, revision]) => ({
      document: name.slice(TICK.length),
      revision: Number(revision) || 0,
    }));
}

function Substance({ document: { id }, comparison, answers, listings }: DocumentView): VNode {
  const differences = comparison?.differences ?? [];
  return (
    <>
      {differences.length > 0 ? (
        <Differences differences={differences} caption={`${id}, before and after`} />
      ) : (
        <Particulars lines={answers.map(({ label, value }) => [label, value])} />
      )}
      {listings.map((listing) =>
        listing.rows.length > LONGEST_LISTING ? (
          <p>{listing.heading}: too long to show here. Read it on the document's own page.</p>
        ) : (
          <FiguresTable {...listing} heading={`${id}: ${listing.heading}`} />
        ),
      )}
    </>
  );
}

function Summary(view: DocumentView): VNode {
  const { document, permitted, newObstacles } = view;
  const { id, revision, author, effective, messages, log, attachments = [] } = document;
  return (
    <section class="card ticked">
      <h2>
        <a href={documentPath(id)}>{`${id}: ${titleOf(document)}`}</a>
      </h2>
      <p class="quiet">
        Prepared by {author.name}
        {effective && `, effective ${formatDate(effective)}`}.
      </p>
      <Messages messages={[...messages, ...newObstacles]} />
      <Substance {...view} />
      {log.map(
        ({ by, comment }) => comment && <p class="as-written">{`${by?.name}: ${comment}`}</p>,
      )}
      {attachments.map((each) => (
        <p>
          Attached: <a href={`${documentPath(id)}/attachments/${each.id}`}>{each.name}</a>
        </p>
      ))}
      {permitted.decide || permitted.answer ? (
        <Checkbox
          name={tickName(id)}
          label={`${permitted.answer ? 'Acknowledge' : 'Approve'} ${id}`}
          meaning="Clear it to leave this document in your inbox."
          value={String(revision)}
          checked
        />
      ) : (
        <p>It is no longer with you.</p>
      )}
    </section>
  );
}

async function summaryOf({ system, actor }: Visit, id: string): Promise<VNode> {
  try {
    return <Summary {...await viewDocument(system, actor, id)} />;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return <p>{id} is no longer with you.</p>;
  }
}

/** Nobody approves what they have not been shown. */
async function tickedPage(visit: Visit): Promise<VNode> {
  const ticked = tickedIn(visit.body);
  demandAFew(ticked);
  const summaries: VNode[] = [];
  for (const { document } of ticked) summaries.push(await summaryOf(visit, document));
  return (
    <Page title="Approve several" caption={<a href="/inbox">Inbox</a>}>
      <PostForm action="/inbox/approve">
        {summaries}
        <Comment name="comment" label="Comment" help="It goes in the route log of each." />
        <p class="actions">
          <button class="usa-button">Approve the ticked</button>
        </p>
      </PostForm>
    </Page>
  );
}

const OUTCOME_COLUMNS: Column<Outcome>[] = [
  {
    heading: 'Document',
    text: ({ document }) => document,
    cell: ({ document }) => <a href={documentPath(document)}>{document}</a>,
  },
  {
    heading: 'Outcome',
    text: ({ outcome, reason }) => [`${OUTCOMES[outcome]}.`, reason].filter(Boolean).join(' '),
  },
];

async function approveTicked({ system, actor, body }: Visit): Promise<VNode> {
  const outcomes = await approveSeveral(system, actor, tickedIn(body), body.comment);
  return (
    <Page title="What became of each" narrow>
      <Table caption="Outcomes" columns={OUTCOME_COLUMNS} items={outcomes} />
      <p>
        <a href="/inbox">Back to your inbox</a>
      </p>
    </Page>
  );
}

export function addTickedPages(site: Site): void {
  site.post('/inbox/ticked', (visit) =>
    tickedIn(visit.body).length === 0 ? '/inbox?ticked=none' : tickedPage(visit),
  );
  site.post('/inbox/approve', (visit) =>
    tickedIn(visit.body).length === 0 ? '/inbox?ticked=none' : approveTicked(visit),
  );
}
