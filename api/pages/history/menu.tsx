import type { VNode } from 'preact';
import { formatCount } from '../../../domain/money/decimals';
import { HISTORY_VIEWS } from '../../../forms/history/history-codes';
import { readRecord } from '../../../operations/employees/records';
import { countsOf } from '../../../operations/history/read-history';
import { readsWarnings } from '../../../operations/history/warnings';
import type { Site } from '../../web/site';
import type { Visit } from '../../web/visit';
import { EmploymentChart } from './employment-chart';
import { HistoryFrame } from './history-frame';
import { historyPath, messagesPath, WARNINGS_FUNCTION } from './history-paths';

function MenuItem(item: { path: string; title: string; help: string; beneath: string }): VNode {
  return (
    <li>
      <a href={item.path}>{item.title}</a>
      <p>{item.help}</p>
      <p class="quiet">{item.beneath}</p>
    </li>
  );
}

async function menuPage({ system, actor, parameters: { id = '' } }: Visit): Promise<VNode> {
  const person = await readRecord(system, actor, id);
  return (
    <HistoryFrame title="History" person={person}>
      <h2>Timeline</h2>
      <EmploymentChart {...person} />
      <h2>Views</h2>
      <ul class="history-menu">
        {countsOf(actor, person).map(([code, count]) => (
          <MenuItem
            {...HISTORY_VIEWS[code]}
            path={historyPath(id, code)}
            beneath={`${code} · ${count === 0 ? 'None' : formatCount(count, 'entry', 'entries')}`}
          />
        ))}
        {readsWarnings(actor, person) && (
          <MenuItem
            {...WARNINGS_FUNCTION}
            path={messagesPath(id)}
            beneath={WARNINGS_FUNCTION.code}
          />
        )}
      </ul>
    </HistoryFrame>
  );
}

export function addMenuPage(site: Site): void {
  site.get('/employees/:id/history', menuPage);
}
