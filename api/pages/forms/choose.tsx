import type { VNode } from 'preact';
import { may } from '../../../domain/access/access';
import { FORM_GROUPS } from '../../../forms/catalog';
import type { Form } from '../../../forms/form';
import { demandEntry } from '../../../operations/access/actors';
import { areaOf } from '../../../operations/documents/headings';
import { Page } from '../../components/page';
import type { Reply, Site } from '../../web/site';
import { withQuery, type Visit } from '../../web/visit';
import { showEmployees } from '../employees/search';

export function FormCards({ forms }: { forms: Form[] }): VNode {
  return (
    <ul class="link-cards">
      {forms.map(({ id, title, help, functionCodes }) => (
        <li>
          <a href={`/forms/${id}`}>{title}</a> <span class="quiet">{functionCodes.join(', ')}</span>
          <p>{help}</p>
        </li>
      ))}
    </ul>
  );
}

export function chooseEmployee(visit: Visit, form: Form): Promise<Reply> {
  return showEmployees(visit, {
    pathOf: (employee) => withQuery(`/forms/${form.id}`, { employee }),
    frame: (list) => (
      <Page title="Who is it for?" caption={form.title}>
        {list}
      </Page>
    ),
  });
}

export function addFormChooser(site: Site): void {
  site.get('/forms', ({ actor }) => {
    demandEntry(actor, 'personnel-forms');
    return (
      <Page title="Forms">
        <p>The box at the top takes a function code and a name or an id, such as EEID 100000001.</p>
        {Object.entries(FORM_GROUPS)
          .filter(([, forms]) => forms.length > 0)
          .map(([heading, forms]) => (
            <section>
              <h2>{heading}</h2>
              <FormCards
                forms={forms.filter((form) => may(actor, { to: 'enter', area: areaOf(form) }))}
              />
            </section>
          ))}
      </Page>
    );
  });
}
