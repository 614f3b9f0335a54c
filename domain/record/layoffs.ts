import { addDays, inForce, later, LATEST_DATE, type CalendarDate } from '../calendar/dates';
import { Decimal } from '../money/decimals';
import type { Layoff, Right, Rights } from './appointment-facts';
import {
  appointmentsOn,
  byEffectiveDate,
  leavesOf,
  spellsOf,
  type Appointment,
  type DatedLeave,
} from './employment';
import { ofKind, type Fact } from './facts';

/** The leave type of a temporary layoff from all of a person's work. */
export const TEMPORARY_LAYOFF = 'TL';

export const RIGHT_NAMES = { recall: 'Recall', rehire: 'Preferential rehire' } as const;
export type RightName = keyof typeof RIGHT_NAMES;
export const RIGHTS: RightName[] = ['recall', 'rehire'];

export interface DatedLayoff extends Layoff, Rights {
  key: string;
  /** The first day laid off. */
  begin: CalendarDate;
  /** The first day on which it no longer stands, once that is on record. */
  ended?: { on: CalendarDate; by: 'recall' | 'return' | 'career-job' | 'separation' };
}

export const isCareer = ({ type }: Pick<Appointment, 'type'>): boolean =>
  type === 'career' || type === 'partial-year';

/** The first day of a new career job with as much time as was lost. A recall gives back another's. */
function careerJobAfter(
  facts: readonly Fact[],
  begin: CalendarDate,
  { job, percent }: Layoff,
): CalendarDate | undefined {
  const before = appointmentsOn(facts, addDays(begin, -1)).map(({ number }) => number);
  return byEffectiveDate(ofKind(facts, 'appointment')).find(
    ({ effective, appointment }) =>
      effective >= begin &&
      ![job, ...before].includes(appointment) &&
      appointmentsOn(facts, effective).some(
        (each) =>
          each.number === appointment &&
          !isRecalledOn(facts, each.begin) &&
          isCareer(each) &&
          new Decimal(each.percent).gte(percent),
      ),
  )?.effective;
}

function endOf(facts: readonly Fact[], layoff: DatedLayoff): DatedLayoff['ended'] {
  const { key, begin, type } = layoff;
  const left = byEffectiveDate(ofKind(facts, 'separation')).find((each) => each.effective > begin);
  const ends = [
    ['recall', ofKind(facts, 'recall').findLast((each) => each.key === key)?.effective],
    ['return', layoff.return],
    ['career-job', type === 'indefinite' ? careerJobAfter(facts, begin, layoff) : undefined],
    // Someone who has already left keeps their rights through a short job and its end.
    ['separation', appointmentsOn(facts, begin).length > 0 ? left?.effective : undefined],
  ] as const;
  return ends
    .flatMap(([by, on]) => (on === undefined ? [] : [{ by, on }]))
    .sort((first, second) => first.on.localeCompare(second.on))[0];
}

/** The leave that stops the pay of a temporary layoff, where one does. */
export function leaveOfLayoff(facts: readonly Fact[], begin: CalendarDate): DatedLeave | undefined {
  return leavesOf(facts).find((leave) => leave.begin === begin && leave.type === TEMPORARY_LAYOFF);
}

/** Every layoff, the oldest first, with its rights as they stand on the date. */
export function layoffsOf(facts: readonly Fact[], date = LATEST_DATE): DatedLayoff[] {
  return byEffectiveDate(ofKind(facts, 'layoff')).map(({ kind, effective: begin, ...rest }) => {
    const versions = ofKind(facts, 'layoff-rights').filter(({ key }) => key === rest.key);
    const { recall, rehire } = inForce(versions, later(date, begin)) ?? {};
    const leave = rest.return === undefined ? undefined : leaveOfLayoff(facts, begin);
    const back = leave === undefined || leave.endsInSeparation ? rest.return : leave.return;
    const layoff = { ...rest, begin, return: back, recall, rehire };
    return { ...layoff, ended: endOf(facts, layoff) };
  });
}

export function isSuspended({ suspension }: Right, date: CalendarDate): boolean {
  return suspension !== undefined && suspension.begin <= date && date <= (suspension.end ?? date);
}

/** Whether the right is neither over nor terminated. It may be suspended, or yet to begin. */
export function hasRightLeft(layoff: DatedLayoff, name: RightName, date: CalendarDate): boolean {
  const right = layoff[name];
  return (
    right !== undefined &&
    date <= right.end &&
    (layoff.ended === undefined || date < layoff.ended.on) &&
    !(isSuspended(right, date) && right.suspension?.end === undefined)
  );
}

export function holdsRight(layoff: DatedLayoff, name: RightName, date: CalendarDate): boolean {
  const right = layoff[name];
  return (
    right !== undefined &&
    right.begin <= date &&
    hasRightLeft(layoff, name, date) &&
    !isSuspended(right, date)
  );
}

/** A spell that begins with a recall continues the service before the layoff. */
export function isRecalledOn(facts: readonly Fact[], date: CalendarDate): boolean {
  return facts.some(({ kind, effective }) => kind === 'recall' && effective === date);
}

/** The hire or rehire from which service runs on a date. */
export function serviceBeginOn(
  facts: readonly Fact[],
  date: CalendarDate,
): CalendarDate | undefined {
  return spellsOf(facts).findLast(({ begin }) => begin <= date && !isRecalledOn(facts, begin))
    ?.begin;
}
