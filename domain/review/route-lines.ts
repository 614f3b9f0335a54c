import type { CalendarDate } from '../calendar/dates';
import {
  describeSigner,
  REVIEW_EVENTS,
  type Document,
  type RouteStep,
} from '../documents/document';
import type { ControlTables } from '../tables/control-tables';
import { describeHolders, type Holders } from './holders';

export interface RouteLine {
  /** The role that has the step. */
  step: string;
  /** Who took it, or who could today. */
  people: string;
  standing: 'done' | 'now' | 'to-come';
  /** The rule that calls for it, and why it is not with those whose it would be. */
  remark?: string;
}

interface Day {
  today: CalendarDate;
  tables: ControlTables;
}

function describeStep(step: RouteStep, { today, tables }: Day): string {
  if (step.isAdded) {
    return 'Added reviewer';
  }
  if (step.role === 'reviewer') {
    return `Reviewer for ${tables.nameOf('departments', step.department, today)}`;
  }
  return step.role === 'payroll' ? 'Central payroll' : 'Supervisor';
}

function remarkOn({ rule }: RouteStep, reason?: string): string | undefined {
  return [rule && `Rule: ${rule}.`, reason].filter(Boolean).join(' ') || undefined;
}

/** The steps that are done, and then those of the holders. */
export function routeLinesOf(
  { state, route, step, log }: Pick<Document, 'state' | 'route' | 'step' | 'log'>,
  holders: Holders,
  day: Day,
): RouteLine[] {
  const lines = route.slice(0, state === 'draft' ? 0 : step).map((done): RouteLine => {
    const entry = log.findLast(
      ({ by, event }) => by?.id === done.approvedBy && REVIEW_EVENTS.includes(event),
    );
    const people = (entry && describeSigner(entry)) ?? '';
    return { step: describeStep(done, day), people, standing: 'done', remark: remarkOn(done) };
  });
  for (let each: Holders | undefined = holders; each !== undefined; each = each.next) {
    const isPayrollsOwn = each.step.role === 'payroll' && each.people.length > 0;
    lines.push({
      step: describeStep(each.step, day),
      people: describeHolders(isPayrollsOwn ? { ...each, role: 'reviewer' } : each),
      standing: each === holders && state !== 'draft' ? 'now' : 'to-come',
      remark: remarkOn(each.step, each.reason),
    });
  }
  return lines;
}
