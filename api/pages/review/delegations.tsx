import type { VNode } from 'preact';
import type { Delegation } from '../../../domain/access/users';
import { formatDate } from '../../../domain/calendar/dates';
import type { Refusal } from '../../../operations/refusal';
import {
  addDelegation,
  endDelegation,
  readDelegations,
  type Delegations,
  type NamedDelegation,
} from '../../../operations/review/delegations';
import { Choice } from '../../components/labelled';
import { RefusalSummary } from '../../components/notices';
import { Page } from '../../components/page';
import { PostForm } from '../../components/post-form';
import { Table, type Column } from '../../components/table';
import { DateField } from '../../components/value-input';
import { orShowAgain, type Site } from '../../web/site';
import { useVisit, withQuery, type Texts, type Visit } from '../../web/visit';
import { userOptions } from './user-options';

export const delegationsPath = (user?: string): string => withQuery('/delegations', { user });

const DATES: Column<NamedDelegation>[] = [
  { heading: 'First day', text: ({ from }) => formatDate(from), unbroken: true },
  { heading: 'Last day', text: ({ through }) => formatDate(through), unbroken: true },
];

function givenColumns(action: string): Column<NamedDelegation>[] {
  return [
    { heading: 'Delegate', text: ({ delegate }) => delegate.name },
    ...DATES,
    {
      heading: 'Change',
      text: () => '',
      cell: ({ delegate, from, through }) => (
        <PostForm action={action} hidden={{ to: delegate.id, from, through, _do: 'end' }}>
          <button class="usa-button usa-button--unstyled">
            End now<span class="usa-sr-only"> for {delegate.name}</span>
          </button>
        </PostForm>
      ),
    },
  ];
}

function NewDelegation({
  action,
  candidates,
  refusal,
}: Pick<Delegations, 'candidates'> & { action: string; refusal?: Refusal }): VNode {
  const { body, present } = useVisit();
  const messages = refusal?.messages;
  const day = (name: string, label: string, value = ''): VNode => (
    <DateField
      {...{ name, label, messages }}
      meaning="The delegate can act on this day too."
      value={body[name] ?? value}
      required
    />
  );
  return (
    <PostForm action={action}>
      <h2>Name a delegate</h2>
      <Choice
        name="to"
        label="Delegate"
        help="Someone with no office role gets timesheets and leaves only."
        required
        options={userOptions(candidates)}
        value={body.to ?? ''}
        messages={messages}
      />
      {day('from', 'First day', present.today)}
      {day('through', 'Last day')}
      <p class="actions">
        <button class="usa-button">Delegate</button>
      </p>
    </PostForm>
  );
}

async function delegationsPage({ system, actor, query }: Visit, refusal?: Refusal): Promise<VNode> {
  const { user, given, received, candidates } = await readDelegations(system, actor, query.user);
  const action = delegationsPath(query.user);
  return (
    <Page title="Delegation" caption={user.name} narrow>
      <RefusalSummary refusal={refusal} />
      <p>
        A delegate sees and decides the reviewer's tasks between two dates, and the log names both.
        The reviewer keeps them too. A delegate cannot pass them on, and never gets their own work
        or pay. Central payroll's steps stay there.
      </p>
      <Table
        caption="Delegates"
        columns={givenColumns(action)}
        items={given}
        empty="No delegate is named."
      />
      {candidates.length > 0 && <NewDelegation {...{ action, candidates, refusal }} />}
      {received.length > 0 && (
        <section>
          <h2>Standing in for</h2>
          <Table
            caption="Standing in for"
            columns={[{ heading: 'Reviewer', text: ({ reviewer }) => reviewer.name }, ...DATES]}
            items={received}
          />
        </section>
      )}
    </Page>
  );
}

const delegationIn = ({ to = '', from = '', through = '' }: Texts): Delegation => ({
  to,
  from,
  through,
});

export function addDelegationPage(site: Site): void {
  site.get('/delegations', (visit) => delegationsPage(visit));
  site.post('/delegations', (visit) => {
    const { system, actor, body, query } = visit;
    const change = body._do === 'end' ? endDelegation : addDelegation;
    return orShowAgain(
      visit,
      async () => {
        await change(system, actor, delegationIn(body), query.user);
        return delegationsPath(query.user);
      },
      (refusal) => delegationsPage(visit, refusal),
    );
  });
}
