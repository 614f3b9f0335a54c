import type { VNode } from 'preact';
import {
  fieldsWithin,
  findExplained,
  meaningOn,
  type Explained,
} from '../../../forms/help/field-help';
import { topicOf } from '../../../forms/help/topics';
import { Refusal } from '../../../operations/refusal';
import { fieldHelpPath } from '../../web/help-links';
import type { Site } from '../../web/site';
import type { Visit } from '../../web/visit';
import { HelpPage } from './help-page';

export function explainedNamed({ parameters: { kind = '', id } }: Visit): Explained {
  const explained = findExplained(kind, id);
  if (explained === undefined) {
    throw new Refusal('not-found', 'There is no help at this address. Search for it under Help.');
  }
  return explained;
}

function formHelpPage(visit: Visit): VNode {
  const explained = explainedNamed(visit);
  const { title, help, form, kind } = explained;
  return (
    <HelpPage
      title={title}
      caption={kind === 'forms' ? 'Help with a form' : 'Help with a control table'}
      topic={topicOf(explained)}
    >
      <p>{help}</p>
      {form.functionCodes.length > 0 && <p>In the top box: {form.functionCodes.join(', ')}.</p>}
      <p>
        A draft changes nothing. Submitting runs the edits: a reject must be fixed, and a warning
        needs your tick. The document then goes to its reviewers.
      </p>
      <dl class="terms">
        {fieldsWithin(form.fields).map(([path, field]) => (
          <div class={path.includes('.') ? 'part' : undefined}>
            <dt>
              <a href={fieldHelpPath(explained, path)}>{field.label}</a>
            </dt>
            <dd>{meaningOn(explained, path, field)}</dd>
          </div>
        ))}
      </dl>
    </HelpPage>
  );
}

export function addFormHelp(site: Site): void {
  site.get('/help/:kind/:id', formHelpPage);
}
