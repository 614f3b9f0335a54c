import type { VNode } from 'preact';
import { may } from '../../domain/access/access';
import { formatMoment } from '../../domain/calendar/instants';
import { linkOf } from '../../operations/mail/deliver';
import { listMail, sendAgain } from '../../operations/mail/mailbox';
import { MAIL_STATES, type Mail } from '../../store/outbox';
import { Alert, Tag } from '../components/notices';
import { Page } from '../components/page';
import { PostForm } from '../components/post-form';
import { Filter, Filters, PagedTable, type Column } from '../components/table';
import { showList } from '../web/list';
import type { Reply, Site } from '../web/site';
import { oneOf, type Visit } from '../web/visit';

const TONES = {
  waiting: 'warning',
  held: 'info',
  digested: 'success',
  sent: 'success',
  kept: undefined,
  failed: 'error',
} as const;

function Delivery({ mail, maySend }: { mail: Mail; maySend: boolean }): VNode {
  const { _id, state, note } = mail;
  return (
    <>
      <Tag tone={TONES[state]}>{MAIL_STATES[state]}</Tag>
      {note && <p class="quiet">{note}</p>}
      {maySend && state !== 'sent' && state !== 'digested' && (
        <PostForm action={`/mail/${_id}/send`}>
          <button class="usa-button usa-button--unstyled">Send now</button>
        </PostForm>
      )}
    </>
  );
}

function mailPage(visit: Visit): Promise<Reply> {
  const { system, actor, query, present } = visit;
  const hasServer = system.settings.smtpUrl !== undefined;
  const maySend = hasServer && may(actor, { to: 'enter', area: 'mail-delivery' });
  const columns: Column<Mail>[] = [
    {
      heading: 'When',
      text: ({ createdAt }) => formatMoment(createdAt, present.timeZone),
      unbroken: true,
    },
    { heading: 'To', text: ({ to }) => (to.email ? `${to.name} <${to.email}>` : to.name) },
    {
      heading: 'Message',
      text: ({ subject }) => subject,
      cell: (mail) => (
        <>
          <a href={linkOf(mail)}>{mail.subject}</a>
          <p class="quiet as-written">{mail.text}</p>
        </>
      ),
    },
    {
      heading: 'Delivery',
      text: ({ state }) => MAIL_STATES[state],
      cell: (mail) => (
        <Delivery mail={hasServer ? mail : { ...mail, note: undefined }} maySend={maySend} />
      ),
    },
  ];
  const state = oneOf(MAIL_STATES, query.state);
  return showList(
    visit,
    { name: 'mail', columns, fetch: (page) => listMail(system, actor, { state, ...page }) },
    (page) => (
      <Page title="Mail">
        {!hasServer && (
          <Alert tone="info">
            <p>
              No mail server is set up, so mail is kept here. The operator can name one with
              SMTP_URL.
            </p>
          </Alert>
        )}
        <Filters>
          <Filter name="state" label="Delivery" options={Object.entries(MAIL_STATES)} />
        </Filters>
        <PagedTable caption="Mail" columns={columns} page={page} empty="There is no mail." />
      </Page>
    ),
  );
}

export function addMailPages(site: Site): void {
  site.get('/mail', mailPage);
  site.post('/mail/:id/send', async ({ system, actor, parameters }) => {
    await sendAgain(system, actor, parameters.id ?? '');
    return '/mail';
  });
}
