import type { VNode } from 'preact';
import { Page } from '../../components/page';
import { Filter } from '../../components/table';
import type { Site } from '../../web/site';
import { showEmployees } from '../employees/search';
import { browsePath, HISTORY_FUNCTIONS, historyPath } from './history-paths';

export function BrowseBox(): VNode {
  return (
    <section>
      <h2>Someone else's history</h2>
      <form class="filters" action={browsePath('IHIS')}>
        <Filter
          name="q"
          label="Name or id"
          meaning="The first letters of a name, past or present, or the first digits of an id."
        />
        <button class="usa-button usa-button--outline">Search</button>
      </form>
    </section>
  );
}

export function addBrowsePage(site: Site): void {
  site.get('/history{/:code}', (visit) => {
    const code = visit.parameters.code?.toUpperCase();
    const chosen = HISTORY_FUNCTIONS.find((each) => each.code === code);
    return showEmployees(visit, {
      pathOf: chosen?.path ?? historyPath,
      frame: (list) => (
        <Page title={chosen?.title ?? 'History'} caption="Choose a person">
          {list}
        </Page>
      ),
    });
  });
}
