import type { VNode } from 'preact';
import { formatMoment } from '../../../domain/calendar/instants';
import {
  changePassword,
  holderOfPasswordLink,
  setPasswordByLink,
} from '../../../operations/access/sign-in';
import { issueToken, revokeToken, tokensOf } from '../../../operations/access/tokens';
import { chooseDigest } from '../../../operations/mail/digest';
import type { Refusal } from '../../../operations/refusal';
import { Checkbox, Password } from '../../components/labelled';
import { Alert, RefusalSummary } from '../../components/notices';
import { Page } from '../../components/page';
import { PostForm } from '../../components/post-form';
import { Particulars } from '../../components/table';
import { setSession } from '../../web/cookies';
import { orShowAgain, type Site } from '../../web/site';
import type { OpenVisit, Visit } from '../../web/visit';
import { NewPasswordFields, newPasswordOf } from './new-password';
import { describeDepartments, describeRoles } from './users';

async function accountPage(
  visit: Visit,
  news: { token?: string; refusal?: Refusal } = {},
): Promise<VNode> {
  const { system, actor, present, query } = visit;
  const tokens = await tokensOf(system, actor);
  return (
    <Page title="Your account" narrow>
      <RefusalSummary refusal={news.refusal} />
      {query.changed && (
        <Alert tone="success">
          <p>
            {query.changed === 'mail'
              ? 'Your choice is saved.'
              : 'Your password is changed, and you are signed out everywhere else.'}
          </p>
        </Alert>
      )}
      {news.token && (
        <Alert tone="success" heading="Your new token" urgent>
          <p>Copy it now. It is not shown again.</p>
          <code>{news.token}</code>
        </Alert>
      )}
      <Particulars
        lines={[
          ['Name', actor.name],
          ['User name', actor.id],
          ['Email', actor.email ?? 'None'],
          ['Roles', describeRoles(actor)],
          ['Departments', describeDepartments(actor, present) || 'None'],
        ]}
      />
      <h2>Mail and tasks</h2>
      <PostForm action="/account/mail">
        <Checkbox
          name="digest"
          label="Send my mail about documents as a daily digest"
          help="It comes at 7 each morning. Reminders, and what is urgent or near a pay cut-off, still come at once."
          checked={actor.takesDigest}
        />
        <p class="actions">
          <button class="usa-button usa-button--outline">Save the choice</button>
          <a href="/delegations">Name a delegate</a>
        </p>
      </PostForm>
      <h2>Password</h2>
      <PostForm action="/account/password">
        <Password
          name="present"
          label="Present password"
          help="Blank if you have none yet."
          messages={news.refusal?.messages}
        />
        <NewPasswordFields refusal={news.refusal} />
        <p class="actions">
          <button class="usa-button">Change password</button>
        </p>
      </PostForm>
      <h2>API tokens</h2>
      <p>
        A token lets a program do what you can do. See the{' '}
        <a href="/api/openapi.json">API's description</a>.
      </p>
      {tokens.map(({ _id, createdAt }) => (
        <PostForm action="/account/tokens/revoke" hidden={{ token: _id }}>
          <p>
            Made {formatMoment(createdAt.toISOString(), present.timeZone)}{' '}
            <button class="usa-button usa-button--unstyled">Revoke</button>
          </p>
        </PostForm>
      ))}
      <PostForm action="/account/tokens">
        <button class="usa-button usa-button--outline">Make a token</button>
      </PostForm>
    </Page>
  );
}

async function passwordLinkPage(
  { system, request, parameters }: OpenVisit,
  refusal?: Refusal,
): Promise<VNode> {
  const { id, name } = await holderOfPasswordLink(system, parameters.link ?? '');
  return (
    <Page title="Choose your password" narrow>
      <RefusalSummary refusal={refusal} />
      <p>
        Welcome, {name}. Your user name is <strong>{id}</strong>.
      </p>
      <PostForm action={request.path}>
        <NewPasswordFields refusal={refusal} />
        <p class="actions">
          <button class="usa-button">Set password and sign in</button>
        </p>
      </PostForm>
    </Page>
  );
}

export function addAccountPages(site: Site): void {
  site.get('/account', (visit) => accountPage(visit));
  site.post('/account/password', (visit) => {
    const { system, actor, body, request, response } = visit;
    const given = {
      ...newPasswordOf(body),
      present: body.present ?? '',
      address: request.ip ?? '',
    };
    return orShowAgain(
      visit,
      async () => {
        setSession(system, response, await changePassword(system, actor, given));
        return '/account?changed=password';
      },
      (refusal) => accountPage(visit, { refusal }),
    );
  });
  site.post('/account/mail', async ({ system, actor, body }) => {
    await chooseDigest(system, actor, body.digest === 'true');
    return '/account?changed=mail';
  });
  site.post('/account/tokens', async (visit) =>
    accountPage(visit, { token: await issueToken(visit.system, visit.actor, visit.actor.id) }),
  );
  site.post('/account/tokens/revoke', async ({ system, actor, body }) => {
    await revokeToken(system, actor, body.token ?? '');
    return '/account';
  });

  site.open('get', '/password/:link', (visit) => passwordLinkPage(visit));
  site.open('post', '/password/:link', (visit) => {
    const { system, response, parameters, body } = visit;
    return orShowAgain(
      visit,
      async () => {
        setSession(
          system,
          response,
          await setPasswordByLink(system, parameters.link ?? '', newPasswordOf(body)),
        );
        return '/';
      },
      (refusal) => passwordLinkPage(visit, refusal),
    );
  });
}
