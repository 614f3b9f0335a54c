import type { VNode } from 'preact';
import { ROLES, type User } from '../../../domain/access/users';
import { answersOf, userFields } from '../../../forms/access/user-fields';
import type { FieldSet, Input } from '../../../forms/fields/field';
import { demandEntry } from '../../../operations/access/actors';
import {
  addUser,
  changeUser,
  issuePasswordLink,
  listUsers,
  PASSWORD_LINK_DAYS,
  readUser,
} from '../../../operations/access/users';
import { vocabularyFor } from '../../../operations/employees/records';
import { publicUrlOf } from '../../../operations/mail/deliver';
import type { Refusal } from '../../../operations/refusal';
import type { Present } from '../../../operations/system';
import { Fields } from '../../components/fields';
import { Alert, RefusalSummary } from '../../components/notices';
import { Page } from '../../components/page';
import { DefaultButton, PostForm } from '../../components/post-form';
import { Filter, Filters, PagedTable, type Column } from '../../components/table';
import { isLineChange, readAnswers } from '../../web/answers';
import { showList } from '../../web/list';
import { orShowAgain, type Reply, type Site } from '../../web/site';
import { oneOf, type Visit } from '../../web/visit';
import { delegationsPath } from '../review/delegations';

const { id: _userName, ...changeableFields } = userFields;

const userPath = (id: string): string => `/users/${encodeURIComponent(id)}`;

export function describeRoles({ roles, employee }: User): string {
  return (
    [...roles.map((role) => ROLES[role]), ...(employee ? ['Employee'] : [])].join(', ') || 'None'
  );
}

export function describeDepartments(user: User, { tables, today }: Present): string {
  if (user.departments === 'all') {
    return 'All';
  }
  const names = user.departments.map((code) => tables.nameOf('departments', code, today));
  return [...names, ...(user.takesNewDepartments ? ['Any that an import adds'] : [])].join(', ');
}

function usersPage(visit: Visit): Promise<Reply> {
  const { system, actor, query, present } = visit;
  const columns: Column<User>[] = [
    {
      heading: 'User name',
      text: ({ id }) => id,
      cell: ({ id }) => <a href={userPath(id)}>{id}</a>,
      unbroken: true,
    },
    { heading: 'Name', text: ({ name }) => name, unbroken: true },
    { heading: 'Roles', text: describeRoles },
    { heading: 'Departments', text: (user) => describeDepartments(user, present) },
    { heading: 'May sign in', text: ({ active }) => (active ? 'Yes' : 'No') },
  ];
  const search = { text: query.q, role: oneOf(ROLES, query.role) };
  return showList(
    visit,
    { name: 'users', columns, fetch: (page) => listUsers(system, actor, { ...search, ...page }) },
    (page) => (
      <Page
        title="Users"
        beside={
          <a class="usa-button" href="/new-user">
            Add a user
          </a>
        }
      >
        {query.saved && (
          <Alert tone="success">
            <p>The user is saved.</p>
          </Alert>
        )}
        <p>
          Every change needs a second person, so name at least one preparer, one reviewer and one in
          central payroll.
        </p>
        <Filters>
          <Filter name="q" label="Name" />
          <Filter name="role" label="Role" options={Object.entries(ROLES)} />
        </Filters>
        <PagedTable caption="Users" columns={columns} page={page} empty="No user matches." />
      </Page>
    ),
  );
}

async function userPage(
  visit: Visit,
  user: User | undefined,
  answers: Input,
  refusal?: Refusal,
): Promise<VNode> {
  const { system, present, request } = visit;
  const linked = typeof answers.employee === 'string' ? [answers.employee] : [];
  const choices = { words: await vocabularyFor(system, present.tables, linked) };
  const fields: FieldSet = user ? changeableFields : userFields;
  return (
    <Page
      title={user ? `${user.name} (${user.id})` : 'Add a user'}
      caption={<a href="/users">Users</a>}
      narrow
    >
      <RefusalSummary refusal={refusal} />
      <PostForm action={request.path}>
        <DefaultButton value="save" />
        <Fields
          fields={fields}
          answers={answers}
          messages={refusal?.messages ?? []}
          choices={choices}
        />
        <p class="actions">
          <button class="usa-button">{user ? 'Save' : 'Add user'}</button>
        </p>
      </PostForm>
      {user && (
        <>
          <h2>Tasks</h2>
          <p>
            Switching a user off passes their tasks to the others of their role. For an absence,{' '}
            <a href={delegationsPath(user.id)}>name a delegate for them</a>.
          </p>
        </>
      )}
      {user?.active && (
        <PostForm action={`${userPath(user.id)}/password-link`}>
          <h2>Password</h2>
          <p>If they have none or have forgotten it, give them a link to choose one.</p>
          <button class="usa-button usa-button--outline">Make a password link</button>
        </PostForm>
      )}
    </Page>
  );
}

async function passwordLinkPage({ system, actor }: Visit, user: User): Promise<VNode> {
  const link = (await publicUrlOf(system)) + (await issuePasswordLink(system, actor, user.id));
  return (
    <Page title={`Password link for ${user.name}`} caption={<a href="/users">Users</a>} narrow>
      <Alert tone="success">
        <p>
          Give this link to {user.name} alone. It works once, within {PASSWORD_LINK_DAYS} days, and
          is not shown again.
        </p>
        <code>{link}</code>
      </Alert>
      <p>
        <a href="/new-user">Add another user</a>
      </p>
    </Page>
  );
}

async function saveUser(visit: Visit, user: User | undefined): Promise<Reply> {
  const { system, actor } = visit;
  demandEntry(actor, 'users');
  const answers = await readAnswers(visit, userFields);
  if (isLineChange(visit)) {
    return userPage(visit, user, answers);
  }
  return orShowAgain(
    visit,
    async () => {
      if (user === undefined) {
        return passwordLinkPage(visit, await addUser(system, actor, answers));
      }
      await changeUser(system, actor, user.id, answers);
      return '/users?saved=yes';
    },
    (refusal) => userPage(visit, user, answers, refusal),
  );
}

export function addUserPages(site: Site): void {
  const named = ({ system, actor, parameters }: Visit): Promise<User> =>
    readUser(system, actor, parameters.id ?? '');

  site.get('/users', usersPage);
  site.get('/new-user', (visit) => {
    demandEntry(visit.actor, 'users');
    return userPage(visit, undefined, { active: true });
  });
  site.post('/new-user', (visit) => saveUser(visit, undefined));
  site.get('/users/:id', async (visit) => {
    const user = await named(visit);
    return userPage(visit, user, answersOf(user));
  });
  site.post('/users/:id', async (visit) => saveUser(visit, await named(visit)));
  site.post('/users/:id/password-link', async (visit) =>
    passwordLinkPage(visit, await named(visit)),
  );
}
