import { addCountedDays, isBankingDay } from '../calendar/banking-days';
import { addDays, earlier, later, type CalendarDate } from '../calendar/dates';
import type { DocumentHeader, Wait } from '../documents/document';
import { cutOffOf, periodAfter, periodBefore, periodOn } from '../pay/periods';
import type { Schedule } from '../record/codes';
import type { ControlTables } from '../tables/control-tables';
import { USUAL_DAYS_TO_REVIEW } from './plan';

/** The office is shut when the banks are, and on its own holidays. A negative count goes back. */
export function addWorkingDays(
  date: CalendarDate,
  count: number,
  tables: ControlTables,
): CalendarDate {
  return addCountedDays(
    date,
    count,
    (day) => isBankingDay(day, tables) && !tables.open('holidays', day, day),
  );
}

/** The first cut-off, from a day on, of a period that a change from `effective` reaches. */
function nextCutOff(
  schedule: Schedule,
  effective: CalendarDate,
  day: CalendarDate,
  tables: ControlTables,
): CalendarDate {
  // A schedule that pays in arrears closes a period after its end.
  const { begin } = periodBefore(schedule, periodOn(schedule, day, tables), tables);
  let period = periodOn(schedule, later(effective, begin), tables);
  while (cutOffOf(schedule, period, tables) < day) {
    period = periodAfter(schedule, period, tables);
  }
  return cutOffOf(schedule, period, tables);
}

/**
 * A step is due in its working days, with a reminder on the last, and is escalated on the working
 * day after. Before a cut-off the reminder comes a working day ahead of it, and the escalation on it.
 */
export function deadlinesOf(
  { plan, urgent, effective }: DocumentHeader,
  arrival: CalendarDate,
  tables: ControlTables,
): Omit<Wait, 'sentTo'> {
  const due = addWorkingDays(arrival, urgent ? 1 : (plan?.days ?? USUAL_DAYS_TO_REVIEW), tables);
  const escalateOn = addWorkingDays(due, 1, tables);
  const [cutOff] = (plan?.schedules ?? [])
    .map((schedule) => nextCutOff(schedule, effective ?? arrival, arrival, tables))
    .sort();
  if (cutOff === undefined || cutOff >= escalateOn) {
    return { due, remindOn: due, escalateOn };
  }
  // The mail that brings the task names the cut-off, so nothing more is sent that day.
  const tomorrow = addDays(arrival, 1);
  return {
    due: earlier(due, cutOff),
    remindOn: later(tomorrow, addWorkingDays(cutOff, -1, tables)),
    escalateOn: later(tomorrow, cutOff),
    cutOff,
  };
}

export function stepDueOn(wait: Wait, today: CalendarDate): 'remind' | 'escalate' | undefined {
  if (wait.escalated) {
    return undefined;
  }
  if (today >= wait.escalateOn) {
    return 'escalate';
  }
  return today >= wait.remindOn && !wait.reminded ? 'remind' : undefined;
}

export function isOverdue({ wait }: DocumentHeader, today: CalendarDate): boolean {
  return wait !== undefined && wait.due < today;
}
