import type { VNode } from 'preact';
import { renderToString } from 'preact-render-to-string';
import type { Document } from '../../../domain/documents/document';
import { formOf } from '../../../forms/catalog';
import type { Form } from '../../../forms/form';
import { demand } from '../../../operations/access/actors';
import { formToPrepare } from '../../../operations/documents/drafts';
import { readableDocument } from '../../../operations/documents/view';
import { Refusal } from '../../../operations/refusal';
import { previewRoute } from '../../../operations/review/plans';
import { readAnswers } from '../../web/answers';
import type { Site } from '../../web/site';
import type { Visit } from '../../web/visit';
import { Route } from './route';

async function previewOf(visit: Visit, form: Form, stored?: Document): Promise<VNode> {
  const { system, actor, body } = visit;
  const keyed = {
    form: form.id,
    employee: body._employee,
    fields: await readAnswers(visit, form.fields),
  };
  try {
    const { plan, lines, isProvisional } = await previewRoute(system, actor, keyed, stored);
    return (
      <>
        <Route plan={plan} lines={lines} urgent={body._urgent === 'true'} />
        {isProvisional && <p class="quiet">Your further answers may add steps.</p>}
      </>
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return <p>{error.message}</p>;
  }
}

async function sendPreview(visit: Visit, form: Form, stored?: Document): Promise<undefined> {
  visit.response.type('html').send(renderToString(await previewOf(visit, form, stored)));
  return undefined;
}

/** A form's script asks for these parts of its page as the answers change. */
export function addRoutePreviews(site: Site): void {
  site.post('/forms/:form/route', (visit) => {
    const { actor, parameters, body } = visit;
    return sendPreview(visit, formToPrepare(actor, parameters.form ?? '', { table: body.table }));
  });
  site.post('/documents/:id/edit/route', async (visit) => {
    const stored = await readableDocument(visit.system, visit.actor, visit.parameters.id ?? '');
    demand(visit.actor, { to: 'revise', document: stored });
    return sendPreview(visit, formOf(stored), stored);
  });
}
