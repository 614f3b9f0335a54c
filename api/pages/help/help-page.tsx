import type { ComponentChildren, VNode } from 'preact';
import type { HelpTopic } from '../../../domain/tables/help-tables';
import { Page } from '../../components/page';
import { WhomToAsk } from '../../components/whom-to-ask';
import { useVisit } from '../../web/visit';

interface HelpPageProperties {
  title: string;
  caption?: ComponentChildren;
  topic: HelpTopic;
  children: ComponentChildren;
}

/** What is marked `data-help-text` is also what F1 shows in its window. */
export function HelpPage({ title, caption, topic, children }: HelpPageProperties): VNode {
  const { actor } = useVisit();
  return (
    <Page title={title} caption={caption ?? 'Help'} narrow>
      <div class="help-text" data-help-text>
        {children}
        <WhomToAsk topic={topic} />
        {actor && (
          <p class="list-links">
            <a href="/help">Search help</a>
            <a href="/help/glossary">Glossary</a>
            <a href="/help/codes">Function codes</a>
          </p>
        )}
      </div>
    </Page>
  );
}
