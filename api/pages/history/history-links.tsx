import type { VNode } from 'preact';
import { may } from '../../../domain/access/access';
import { HISTORY_VIEWS } from '../../../forms/history/history-codes';
import type { RecordView } from '../../../operations/employees/records';
import { useVisit } from '../../web/visit';
import { historyPath, letterPath, messagesPath } from './history-paths';

/** For the record's page: the ways into its history that the reader may take. */
export function HistoryLinks({ view }: { view: RecordView }): VNode {
  const { actor } = useVisit();
  const { id } = view.employee;
  const readsDocuments = actor !== undefined && may(actor, { to: 'enter', area: 'documents' });
  return (
    <nav class="history-links" aria-label="History">
      <a href={historyPath(id)}>All history</a>
      <a href={historyPath(id, 'HSUM')}>{HISTORY_VIEWS.HSUM.title}</a>
      <a href={historyPath(id, 'HLOA')}>{HISTORY_VIEWS.HLOA.title}</a>
      {readsDocuments && <a href={messagesPath(id)}>Warnings on record</a>}
      {view.showsPersonalDetails && <a href={letterPath(id)}>Employment verification letter</a>}
    </nav>
  );
}
