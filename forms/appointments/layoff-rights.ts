import { addDays, formatDate, later } from '../../domain/calendar/dates';
import type { Right } from '../../domain/record/appointment-facts';
import { ofKind, type Fact } from '../../domain/record/facts';
import {
  isSuspended,
  RIGHT_NAMES,
  RIGHTS,
  type DatedLayoff,
  type RightName,
} from '../../domain/record/layoffs';
import type { Context, Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { choice, date, text } from '../fields/value-fields';
import { defineForm } from '../form';
import { LAYOFF_SECTION } from './appointment-lines';
import {
  chosenLayoff,
  departmentOfLayoff,
  laidOffFrom,
  namesALayoff,
  openLayoffs,
} from './chosen-layoff';

const CHANGES = {
  suspend: 'Suspend, through the last day below',
  terminate: 'Terminate',
  reinstate: 'Reinstate, after a suspension or termination',
  'set-end': 'Grant or extend, through the last day below',
} as const;

const fields = {
  appointment: laidOffFrom,
  effective: date({ label: 'Effective date', help: 'The first day of the change.' }),
  right: choice(
    { label: 'Right', help: 'Recall is to the same job. Preference is for other openings.' },
    { ...RIGHT_NAMES, both: 'Both' },
  ),
  change: choice({ label: 'Change', help: 'A suspension does not lengthen the right.' }, CHANGES),
  end: optional(date({ label: 'Last day', help: 'Of the suspension, or of the right.' })),
  reason: text({ label: 'Reason', help: 'Such as two offers declined.' }),
};
type Values = ValuesOf<typeof fields>;

const namesOf = ({ right }: Values): RightName[] => (right === 'both' ? RIGHTS : [right]);

const needsAnEnd = ({ change }: Values): boolean => change === 'suspend' || change === 'set-end';

/** Nothing, where the right does not allow the change. */
function changed(right: Right | undefined, values: Values): Right | undefined {
  const { effective: begin, change, end, reason } = values;
  if (change === 'set-end') {
    return { begin, ...right, end: end ?? begin };
  }
  if (right === undefined || right.end < begin) {
    return undefined;
  }
  if (change !== 'reinstate') {
    return { ...right, suspension: { begin, end, reason } };
  }
  const { suspension } = right;
  if (suspension === undefined || !isSuspended(right, begin)) {
    return undefined;
  }
  const served = { ...suspension, end: addDays(begin, -1) };
  return { ...right, suspension: suspension.begin < begin ? served : undefined };
}

function rightsFacts(values: Values, { key, begin, recall, rehire }: DatedLayoff): Fact[] {
  const rights = { recall, rehire };
  for (const name of namesOf(values)) {
    rights[name] = changed(rights[name], values) ?? rights[name];
  }
  // The rights that came with the layoff are dated on its first day, and this must follow them.
  return [{ kind: 'layoff-rights', effective: later(values.effective, begin), key, ...rights }];
}

const hasAFittingEnd: Edit<Values> = {
  number: 1153,
  severity: 'reject',
  check: (values) => {
    const { end, effective } = values;
    if (!needsAnEnd(values)) {
      const message = 'This change has no last day. Leave it blank.';
      return end === undefined ? undefined : { field: 'end', message };
    }
    const message = 'Give the last day, on or after the effective date.';
    return end !== undefined && end >= effective ? undefined : { field: 'end', message };
  },
};

const hasARightToChange: Edit<Values> = {
  number: 1154,
  severity: 'reject',
  check: (values, context) => {
    const layoff = chosenLayoff(values, context);
    if (layoff?.type === 'temporary') {
      return {
        field: 'right',
        message: 'A temporary layoff gives no rights. File a recall to end it early.',
      };
    }
    const which = values.change === 'reinstate' ? 'suspended or terminated' : 'running';
    const message = `No such right is ${which} on ${formatDate(values.effective)}. Check the right and the date.`;
    return layoff && !namesOf(values).some((name) => changed(layoff[name], values))
      ? { field: 'right', message }
      : undefined;
  },
};

/** Each change restates both rights, so a later one would undo this one. */
const comesLast: Edit<Values> = {
  number: 1155,
  severity: 'reject',
  check: (values, context) => {
    const layoff = chosenLayoff(values, context);
    const next = ofKind(context.facts, 'layoff-rights').find(
      ({ key, effective }) =>
        key === layoff?.key && effective > later(values.effective, layoff.begin),
    );
    return (
      next && {
        field: 'effective',
        message: `These rights already change on ${formatDate(next.effective)}. Choose that day or a later one, or rescind that change.`,
      }
    );
  },
};

export const layoffRights = defineForm({
  id: 'layoff-rights',
  title: 'Change in layoff rights',
  help: 'Suspends, terminates, reinstates or extends the recall and rehire rights of someone laid off.',
  subject: 'employee',
  functionCodes: ['LOFR'],
  changesSections: [LAYOFF_SECTION],
  showsRecord: true,
  leavesPayAlone: true,
  fields,
  dateField: 'effective',
  prefill: (context) => ({
    appointment: openLayoffs(context, context.today).at(-1)?.job,
    effective: context.today,
  }),
  edits: [namesALayoff, hasAFittingEnd, hasARightToChange, comesLast],
  department: departmentOfLayoff,
  actionCodes: () => ['63'],
  changes: (values, context: Context) => {
    const layoff = chosenLayoff(values, context);
    return layoff ? rightsFacts(values, layoff) : [];
  },
});
