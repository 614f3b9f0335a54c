import { formatMoment } from '../../domain/calendar/instants';
import { formatCount } from '../../domain/money/decimals';
import { isCycleId } from '../../domain/pay/cycle';
import { checkAuditChain, listAudit } from '../../operations/audit';
import { describeVerification, verify } from '../../operations/verify/verify';
import type { AuditEntry } from '../../store/audit-log';
import { Alert } from '../components/notices';
import { Page } from '../components/page';
import { Filter, Filters, PagedTable, type Column } from '../components/table';
import { showList } from '../web/list';
import type { Reply, Site } from '../web/site';
import { cyclePath, documentPath, type Visit } from '../web/visit';
import { OVERDUE_NOTICES } from './review/notices';

const FINDINGS_SHOWN = 100;

async function auditPage(visit: Visit): Promise<Reply> {
  const { system, actor, query, present } = visit;
  const check = query.check === 'chain' ? await checkAuditChain(system, actor) : undefined;
  const verified = query.check === 'pay' ? await verify(system, actor) : undefined;
  const columns: Column<AuditEntry>[] = [
    {
      heading: 'Entry',
      text: ({ sequence }) => (sequence > 0 ? String(sequence) : 'Not yet sealed'),
    },
    { heading: 'When', text: ({ at }) => formatMoment(at, present.timeZone), unbroken: true },
    { heading: 'User', text: ({ user }) => user ?? 'PPS', unbroken: true },
    { heading: 'Event', text: ({ event }) => event, unbroken: true },
    {
      heading: 'About',
      text: ({ subject = '' }) => subject,
      cell: ({ subject = '' }) =>
        /^D\d+$/.test(subject) || isCycleId(subject) ? (
          <a href={isCycleId(subject) ? cyclePath(subject) : documentPath(subject)}>{subject}</a>
        ) : (
          subject
        ),
    },
    { heading: 'Details', text: ({ details = '' }) => details },
  ];
  const about = query.about?.trim();
  return showList(
    visit,
    { name: 'audit', columns, fetch: (page) => listAudit(system, actor, { about, ...page }) },
    (page) => (
      <Page
        title="Audit log"
        beside={
          <a class="usa-button usa-button--outline" href="/audit?check=chain">
            Check the chain
          </a>
        }
      >
        {check && (
          <Alert tone={check.problem ? 'error' : 'success'}>
            <p>
              {check.problem ??
                `The chain is whole: ${formatCount(check.sealed, 'entry', 'entries')}.`}
            </p>
          </Alert>
        )}
        {verified && (
          <Alert tone={verified.findings.length > 0 ? 'error' : 'success'}>
            <p>{describeVerification(verified)}</p>
            {verified.findings.slice(0, FINDINGS_SHOWN).map(({ place, problem }) => (
              <p>{`${place}: ${problem}`}</p>
            ))}
          </Alert>
        )}
        <p class="list-links">
          <a href="/audit?check=pay">Verify every payment and balance too</a>
          <a href={OVERDUE_NOTICES}>Overdue notices</a>
        </p>
        <Filters>
          <Filter name="about" label="User name, document or cycle" />
        </Filters>
        <PagedTable caption="Audit log" columns={columns} page={page} empty="No entry matches." />
      </Page>
    ),
  );
}

export function addAuditPage(site: Site): void {
  site.get('/audit', auditPage);
}
