import type { VNode } from 'preact';
import { may } from '../../../domain/access/access';
import { Filter, Filters } from '../../components/table';
import { useVisit } from '../../web/visit';

/** Above a new hire form. Choosing one opens the form afresh, so it is not offered after a post. */
export function HireTemplates(): VNode | null {
  const { actor, present, request } = useVisit();
  const options = present.tables
    .openRows('hire-templates', present.today)
    .filter(
      ({ values: { department } }) =>
        !department || (actor && may(actor, { to: 'prepare', department })),
    )
    .map(({ code, values }): [string, string] => [code, values.name])
    .sort(([, first], [, second]) => first.localeCompare(second, 'en'));
  if (options.length === 0 || request.method !== 'GET') {
    return null;
  }
  return (
    <Filters button="Fill in the form">
      <Filter
        name="code"
        label="Start from a template"
        meaning="A job that is filled often, from the Hire templates table. Choose it first: the form opens afresh with its department, title, rate and funding."
        any="None"
        options={options}
      />
    </Filters>
  );
}
