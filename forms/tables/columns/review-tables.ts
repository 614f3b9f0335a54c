import { POLICIES, TIMESHEET } from '../../../domain/documents/document';
import {
  CONDITIONS,
  STEP_ROLES,
  type ReviewTables,
  type RoutingRule,
} from '../../../domain/tables/review-tables';
import { list, optional } from '../../fields/field';
import { formChoice } from '../../fields/form-choice';
import { choice, fraction, tableCode, wholeNumber } from '../../fields/value-fields';
import { name, type Columns, type TableDefinitions } from '../table-definition';

/** A supervisor sees the job and no personal details, and these forms hold none. */
const FOR_SUPERVISORS = [TIMESHEET, 'leave', 'leave-extension', 'leave-return'];

function stepsProblem({ form = '', steps }: RoutingRule): string | false {
  if (steps.some(({ role, department }) => role !== 'reviewer' && department !== undefined)) {
    return "Only a reviewer's step names a department. Clear it on the others.";
  }
  return (
    steps.some(({ role }) => role === 'supervisor') &&
    !FOR_SUPERVISORS.includes(form) &&
    'A supervisor reviews only timesheets and leaves. Choose one of those forms, or another step.'
  );
}

const columns: Columns<RoutingRule> = {
  name,
  form: optional(formChoice({ label: 'Form', help: 'Blank is every form but the timesheet.' })),
  department: optional(
    tableCode({ label: 'Department', help: 'Blank is every department.' }, 'departments'),
  ),
  policy: choice(
    {
      label: 'Policy',
      help: 'It commits at once only if a rule for always says so, and every other rule that applies.',
    },
    POLICIES,
  ),
  condition: choice(
    {
      label: 'When',
      help: 'A rule for always sets the route. One with a condition adds steps to it.',
    },
    CONDITIONS,
  ),
  raiseOver: optional(
    fraction({ label: 'Raise over', help: 'For a raise: the threshold, such as 10%.' }),
  ),
  lateAfterDays: optional(
    wholeNumber(
      { label: 'Late after', help: 'For a late entry: the days since the effective date.' },
      0,
      3650,
    ),
  ),
  steps: list(
    { label: 'Steps', help: 'In order. Each takes another person.', itemLabel: 'Step', maximum: 6 },
    {
      role: choice({ label: 'Who', help: 'The role that has the task.' }, STEP_ROLES),
      department: optional(
        tableCode(
          { label: 'Department', help: "For a reviewer. Blank is the document's own." },
          'departments',
        ),
      ),
    },
  ),
  daysToReview: optional(
    wholeNumber({ label: 'Working days for each step', help: 'Blank is 2.' }, 1, 30),
  ),
};

export const REVIEW_TABLES: TableDefinitions<ReviewTables> = {
  'routing-rules': {
    title: 'Routing rules',
    help: "Who reviews a document, in what order, and whether before or after it commits. With no rule, the department's reviewer approves it first.",
    columns,
    problems: (rule) => ({
      raiseOver:
        (rule.condition === 'raise') !== (rule.raiseOver !== undefined) &&
        'Give a threshold for a raise, and for no other condition.',
      lateAfterDays:
        (rule.condition === 'late-entry') !== (rule.lateAfterDays !== undefined) &&
        'Give the days for a late entry, and for no other condition.',
      steps: stepsProblem(rule),
    }),
  },
};
