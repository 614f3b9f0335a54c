import type { VNode } from 'preact';
import { demographics } from '../../../forms/person/demographics';
import { readDemographics } from '../../../operations/employees/demographics';
import { Page } from '../../components/page';
import { Particulars } from '../../components/table';
import type { Site } from '../../web/site';
import { employeePath, withQuery, type Visit } from '../../web/visit';

async function demographicsPage({ system, actor, parameters }: Visit): Promise<VNode> {
  const employee = parameters.id ?? '';
  const { name, answers } = await readDemographics(system, actor, employee);
  return (
    <Page
      title={demographics.title}
      caption={<a href={employeePath(employee)}>{`${name} (${employee})`}</a>}
      narrow
    >
      <p>
        Only the employee and central payroll can open this page. The answers are voluntary, and
        never affect a job or pay.
      </p>
      <section class="card">
        <h2>Answers</h2>
        <Particulars
          lines={answers.map(({ question, answer }) => [question, answer ?? 'Not answered'])}
        />
      </section>
      <p class="actions">
        <a class="usa-button" href={withQuery(`/forms/${demographics.id}`, { employee })}>
          Change the answers
        </a>
      </p>
    </Page>
  );
}

export function addDemographicsPage(site: Site): void {
  site.get('/employees/:id/demographics', demographicsPage);
}
