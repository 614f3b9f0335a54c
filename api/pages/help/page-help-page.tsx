import { Refusal } from '../../../operations/refusal';
import { pageHelpPath } from '../../web/help-links';
import type { Reply, Site } from '../../web/site';
import { withQuery, type OpenVisit } from '../../web/visit';
import { HelpPage } from './help-page';
import { PAGE_TEXTS } from './texts/page-help';

function pageHelpPage({ actor, parameters }: OpenVisit): Reply {
  const text = PAGE_TEXTS.find(({ id }) => id === parameters.id);
  if (text === undefined) {
    throw new Refusal('not-found', 'There is no help at this address. Search for it under Help.');
  }
  if (actor === undefined && !text.isOpen) {
    return withQuery('/sign-in', { next: pageHelpPath(text.id) });
  }
  return (
    <HelpPage title={text.title} topic={text.topic}>
      <p>{text.purpose}</p>
      <ul>
        {text.notes.map((note) => (
          <li>{note}</li>
        ))}
      </ul>
    </HelpPage>
  );
}

export function addPageHelp(site: Site): void {
  site.open('get', pageHelpPath(':id'), pageHelpPage);
}
