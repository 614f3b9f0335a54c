import type { CalendarDate } from '../calendar/dates';
import { TIMESHEET, type DocumentHeader, type Plan, type RouteStep } from '../documents/document';
import { usualRouteOf } from '../documents/routing';
import type { ControlTables } from '../tables/control-tables';
import type { RoutingRule } from '../tables/review-tables';
import type { Circumstances } from './circumstances';

export const USUAL_DAYS_TO_REVIEW = 2;

type Routed = Pick<DocumentHeader, 'form' | 'department' | 'secondApproval'>;

/** A rule for any form leaves timesheets with supervisors. */
function covers(rule: RoutingRule, { form, department }: Routed): boolean {
  return (
    (rule.form === undefined ? form !== TIMESHEET : rule.form === form) &&
    (rule.department === undefined || rule.department === department)
  );
}

function isMet(
  rule: RoutingRule,
  { raise, chargesFederalFund, daysLate = 0 }: Circumstances,
): boolean {
  switch (rule.condition) {
    case 'always':
      return true;
    case 'raise':
      return raise?.gt(rule.raiseOver ?? 0) ?? false;
    case 'federal-fund':
      return chargesFederalFund ?? false;
    case 'late-entry':
      return daysLate > (rule.lateAfterDays ?? 0);
  }
}

const specificityOf = ({ form, department }: RoutingRule): number =>
  (form === undefined ? 0 : 2) + (department === undefined ? 0 : 1);

/** No rule sends to a department what only central payroll may read. */
function stepsOf({ steps, name }: RoutingRule, { department }: Routed): RouteStep[] {
  return steps.flatMap(({ role, department: named }): RouteStep[] => {
    if (role === 'payroll') {
      return [{ role, rule: name }];
    }
    return department === undefined ? [] : [{ role, department: named ?? department, rule: name }];
  });
}

const keyOf = (step: RouteStep): string =>
  step.role === 'payroll' ? step.role : `${step.role} ${step.department}`;

function followedBy(route: RouteStep[], further: RouteStep[]): RouteStep[] {
  return [...route, ...further.filter((step) => !route.map(keyOf).includes(keyOf(step)))];
}

/**
 * Of the rules with no condition, the most specific gives the route. Each rule whose condition is
 * met then adds its steps, in the order of their codes.
 * @param mayCommitFirst whether the document is of a kind that notify-after can serve
 */
export function planOf(
  document: Routed,
  circumstances: Circumstances,
  { today, tables }: { today: CalendarDate; tables: ControlTables },
  mayCommitFirst: boolean,
): Plan {
  const rules = tables
    .openRows('routing-rules', today)
    .map(({ values }) => values)
    .filter((rule) => covers(rule, document) && isMet(rule, circumstances));
  const [base] = rules
    .filter(({ condition }) => condition === 'always')
    .sort((first, second) => specificityOf(second) - specificityOf(first));
  const conditional = rules.filter(({ condition }) => condition !== 'always');
  const ruled = base === undefined ? [] : stepsOf(base, document);
  let steps = ruled.length > 0 ? ruled : usualRouteOf(document);
  const { movesBetween = [], schedules = [] } = circumstances;
  for (const department of document.department === undefined ? [] : movesBetween) {
    steps = followedBy(steps, [{ role: 'reviewer', department, isMove: true }]);
  }
  if (document.secondApproval && !steps.slice(1).some(({ role }) => role === 'payroll')) {
    steps = [...steps, { role: 'payroll' }];
  }
  for (const rule of conditional) {
    steps = followedBy(steps, stepsOf(rule, document));
  }
  const applied = [base, ...conditional];
  const commitsFirst =
    mayCommitFirst &&
    !document.secondApproval &&
    movesBetween.length === 0 &&
    applied.every((rule) => rule?.policy === 'notify-after');
  const days = applied.flatMap((rule) => rule?.daysToReview ?? []);
  return {
    policy: commitsFirst ? 'notify-after' : 'approve-first',
    steps,
    days: days.length > 0 ? Math.min(...days) : USUAL_DAYS_TO_REVIEW,
    schedules,
  };
}
