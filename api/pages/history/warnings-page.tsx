import type { VNode } from 'preact';
import { formatDate } from '../../../domain/calendar/dates';
import type { Message } from '../../../domain/documents/messages';
import { readWarnings, type AcceptedWarning } from '../../../operations/history/warnings';
import { Tag } from '../../components/notices';
import { Table, type Column } from '../../components/table';
import type { Site } from '../../web/site';
import { documentPath, type Visit } from '../../web/visit';
import { HistoryFrame } from './history-frame';
import { WARNINGS_FUNCTION } from './history-paths';

const MESSAGE_COLUMNS: Column<Message>[] = [
  { heading: 'Number', text: ({ number }) => String(number) },
  { heading: 'Warning', text: ({ message }) => message },
];

const ACCEPTED_COLUMNS: Column<AcceptedWarning>[] = [
  ...MESSAGE_COLUMNS,
  {
    heading: 'Document',
    text: ({ document }) => document,
    cell: ({ form, document }) => <a href={documentPath(document)}>{`${form} ${document}`}</a>,
  },
  {
    heading: 'Effective',
    text: ({ effective }) => (effective ? formatDate(effective) : ''),
    unbroken: true,
  },
  { heading: 'Accepted by', text: ({ acceptedBy }) => acceptedBy },
  {
    heading: 'Its change',
    text: ({ replacedBy }) => replacedBy.join(', '),
    cell: ({ replacedBy }) =>
      replacedBy.length === 0 ? (
        <Tag tone="warning">Stands</Tag>
      ) : (
        `Replaced by ${replacedBy.join(', ')}`
      ),
  },
];

async function warningsPage({ system, actor, parameters: { id = '' } }: Visit): Promise<VNode> {
  const { person, standing, accepted } = await readWarnings(system, actor, id);
  const { title, code, help } = WARNINGS_FUNCTION;
  return (
    <HistoryFrame title={`${title} (${code})`} person={person}>
      <p>{help}</p>
      <h2>On the record today</h2>
      <Table
        caption="On the record today"
        columns={MESSAGE_COLUMNS}
        items={standing}
        empty="Nothing is amiss."
      />
      <h2>Accepted on documents</h2>
      <Table
        caption="Accepted on documents"
        columns={ACCEPTED_COLUMNS}
        items={accepted}
        empty="None, on the documents that you may read."
      />
    </HistoryFrame>
  );
}

export function addWarningsPage(site: Site): void {
  site.get('/employees/:id/messages', warningsPage);
}
