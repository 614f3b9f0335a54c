import type { VNode } from 'preact';
import { VOID_REASONS } from '../../../domain/bank/checks';
import { formatCount, formatMoney, total } from '../../../domain/money/decimals';
import { demandEntry } from '../../../operations/access/actors';
import {
  CHECK_ACTIONS,
  markChecks,
  planMarking,
  type Marking,
} from '../../../operations/bank/check-actions';
import type { Refusal } from '../../../operations/refusal';
import { Choice, Labelled } from '../../components/labelled';
import { RefusalSummary } from '../../components/notices';
import { Page } from '../../components/page';
import { PostForm } from '../../components/post-form';
import { DateField } from '../../components/value-input';
import { Table } from '../../components/table';
import { orShowAgain, type Reply, type Site } from '../../web/site';
import { oneOf, withQuery, type Texts, type Visit } from '../../web/visit';
import { checkColumns, MARKING_PATH, REGISTER_PATH } from './register';

const caption = <a href={REGISTER_PATH}>Check register</a>;

function markingOf({ action, first, last, clearedOn, reason }: Texts): Marking {
  const chosen = { action: oneOf(CHECK_ACTIONS, action), reason: oneOf(VOID_REASONS, reason) };
  return { ...chosen, first, last, clearedOn };
}

function markingForm({ actor, present }: Visit, answers: Texts, refusal?: Refusal): VNode {
  demandEntry(actor, 'running-pay');
  const { messages } = refusal ?? {};
  const { action = '', reason = '', clearedOn = present.today } = answers;
  const numberField = (name: string, label: string, help?: string): VNode => (
    <Labelled name={name} label={label} help={help} messages={messages}>
      {(wiring) => (
        <input {...wiring} class="usa-input short" inputmode="numeric" value={answers[name]} />
      )}
    </Labelled>
  );
  return (
    <Page title="Void or clear checks" caption={caption} narrow>
      <RefusalSummary refusal={refusal} />
      <p>
        A void check's money is still due, so it stays on your home page until it is paid again.
      </p>
      <PostForm action={MARKING_PATH}>
        {numberField('first', 'First check number')}
        {numberField('last', 'Last check number', 'Blank is one check.')}
        <Choice
          name="action"
          label="What to do"
          options={Object.entries(CHECK_ACTIONS)}
          value={action}
          messages={messages}
        />
        <DateField
          name="clearedOn"
          label="If cleared, on what day"
          value={clearedOn}
          messages={messages}
        />
        <Choice
          name="reason"
          label="If void, why"
          options={Object.entries(VOID_REASONS)}
          value={reason}
          messages={messages}
        />
        <p class="actions">
          <button class="usa-button">See what changes</button>
        </p>
      </PostForm>
    </Page>
  );
}

async function preview({ system, actor, present }: Visit, marking: Marking): Promise<VNode> {
  const { changed, left } = await planMarking(system, actor, marking);
  const columns = checkColumns(present.today);
  const title = `${CHECK_ACTIONS[marking.action ?? 'undo']}: ${formatCount(changed.length, 'check')} for ${formatMoney(total(changed))}`;
  return (
    <Page title={title} caption={caption}>
      <h2>As they will be</h2>
      <Table caption="As they will be" columns={columns} items={changed} />
      {left.length > 0 && (
        <>
          <h2>Left as they are</h2>
          <Table caption="Left as they are" columns={columns} items={left} />
        </>
      )}
      <PostForm action={MARKING_PATH} hidden={{ ...marking, confirmed: 'true' }}>
        <p class="actions">
          <button class="usa-button">Confirm</button>
          <a href={withQuery(MARKING_PATH, { ...marking })}>Change the answers</a>
        </p>
      </PostForm>
    </Page>
  );
}

function mark(visit: Visit): Promise<Reply> {
  const { system, actor, body } = visit;
  const marking = markingOf(body);
  return orShowAgain(
    visit,
    async () => {
      if (!body.confirmed) return preview(visit, marking);
      const { changed } = await markChecks(system, actor, marking);
      const find = `${changed[0]?.number}-${changed.at(-1)?.number}`;
      return withQuery(REGISTER_PATH, { find, marked: 'true' });
    },
    (refusal) => markingForm(visit, body, refusal),
  );
}

export function addMarkingPages(site: Site): void {
  site.get(MARKING_PATH, (visit) => markingForm(visit, visit.query));
  site.post(MARKING_PATH, mark);
}
