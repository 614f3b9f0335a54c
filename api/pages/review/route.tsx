import type { ComponentChildren, VNode } from 'preact';
import type { Plan } from '../../../domain/documents/document';
import { formatCount } from '../../../domain/money/decimals';
import type { RouteLine } from '../../../domain/review/route-lines';
import type { DocumentView } from '../../../operations/documents/view';
import { Tag } from '../../components/notices';
import { documentPath } from '../../web/visit';

function describePlan({ policy, days }: Plan, urgent = false): string {
  const time = formatCount(urgent ? 1 : days, 'working day');
  return policy === 'notify-after'
    ? `It goes on record as soon as it is submitted. Each step then has ${time} to acknowledge or dispute it.`
    : `It goes on record after its last approval. Each step has ${time}.`;
}

export function Route({
  plan,
  lines,
  urgent,
}: {
  plan?: Plan;
  lines: RouteLine[];
  urgent?: boolean;
}): VNode {
  return (
    <>
      {plan && <p>{describePlan(plan, urgent)}</p>}
      <ol class="route">
        {lines.map(({ step, people, standing, remark }) => (
          <li aria-current={standing === 'now' ? 'step' : undefined}>
            <strong>{step}:</strong> {people}{' '}
            {standing === 'done' && <Tag tone="success">Done</Tag>}
            {standing === 'now' && <Tag tone="info">Now</Tag>}
            {remark && <p class="quiet">{remark}</p>}
          </li>
        ))}
      </ol>
    </>
  );
}

export function RouteSection({
  document,
  route,
  routing,
  children,
}: DocumentView & { children: ComponentChildren }): VNode | null {
  const { id, plan, urgent } = document;
  return route.length === 0 ? null : (
    <section id="route">
      <h2>Route</h2>
      <Route plan={plan} lines={route} urgent={urgent} />
      {routing.reassign && (
        <p>
          <a href={`${documentPath(id)}/reassign`}>Reassign this step</a>
        </p>
      )}
      {children}
    </section>
  );
}
