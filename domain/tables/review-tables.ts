import type { Policy } from '../documents/document';
import type { DecimalText } from '../money/decimals';

export const CONDITIONS = {
  always: 'Always',
  raise: 'A raise over the threshold',
  'federal-fund': 'A federal fund is charged',
  'late-entry': 'It is entered late',
} as const;
export type Condition = keyof typeof CONDITIONS;

export const STEP_ROLES = {
  reviewer: "A department's reviewer",
  payroll: 'Central payroll',
  supervisor: "The employee's supervisor",
} as const;

export interface RuleStep {
  role: keyof typeof STEP_ROLES;
  /** Whose reviewer, if not that of the document's own department. */
  department?: string;
}

export interface RoutingRule {
  name: string;
  form?: string;
  department?: string;
  condition: Condition;
  raiseOver?: DecimalText;
  lateAfterDays?: number;
  policy: Policy;
  steps: RuleStep[];
  daysToReview?: number;
}

export interface ReviewTables {
  'routing-rules': RoutingRule;
}
