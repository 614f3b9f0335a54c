import { formatDate } from '../../domain/calendar/dates';
import { Decimal } from '../../domain/money/decimals';
import { seriesOf, type Entry, type Fact, type Rate } from '../../domain/record/facts';
import { workStateOn } from '../../domain/record/record';
import type { Context } from '../edits';
import { reachesNoFurtherThanTheFirstCycle } from '../general-edits';
import { belowMinimumWage } from '../personnel/rate-findings';
import type { Proposal, RowEdit, Subject } from './mass-action';

export function isUndone({ document }: Entry, entries: readonly Entry[]): boolean {
  return entries.some(({ rescinds }) => rescinds === document);
}

export function sharesASeries(some: readonly Fact[], others: readonly Fact[]): boolean {
  const series = new Set(some.map(seriesOf));
  return others.some((fact) => series.has(seriesOf(fact)));
}

/** The preparer may have read the row, or keyed a figure for it, before that change. */
const hasNotMovedSincePreview: RowEdit = {
  number: 1410,
  severity: 'warning',
  check: ({ employee: { entries }, begun }, { facts = [], before }) => {
    const touched = ({ facts: own, rescinds }: Entry): Fact[] => [
      ...own,
      ...(entries.find(({ document }) => document === rescinds)?.facts ?? []),
    ];
    const rivals = entries
      .filter((entry) => entry.recordedAt > begun && sharesASeries(facts, touched(entry)))
      .map(({ document }) => document);
    return rivals.length === 0
      ? undefined
      : `${rivals.join(' and ')} changed this after the roster was first drawn up. The row now starts from: ${before}. Check it.`;
  },
};

const isNotCutShort: RowEdit = {
  number: 1411,
  severity: 'warning',
  check: ({ employee: { entries }, date }, { facts = [] }) => {
    const isKept = (fact: Fact): boolean =>
      fact.effective > date &&
      sharesASeries([fact], facts) &&
      !sharesASeries(
        [fact],
        facts.filter(({ effective }) => effective === fact.effective),
      );
    const entry = entries.find((each) => each.facts.some(isKept) && !isUndone(each, entries));
    const from = entry?.facts.find(isKept)?.effective;
    return (
      from &&
      `${entry?.document} already changes this from ${formatDate(from)}, and that change stays. File another if this should hold after it.`
    );
  },
};

const reachesOnlyPayMadeHere: RowEdit = {
  ...reachesNoFurtherThanTheFirstCycle,
  check: (subject, { facts = [] }) => {
    const { date, held, pay } = subject;
    if (date >= (pay.paid[held.schedule]?.begin ?? date)) {
      return undefined;
    }
    const context = { facts: subject.facts, pay } as Context;
    const found = reachesNoFurtherThanTheFirstCycle.check({ dateField: '', date, facts }, context);
    return [found ?? []].flat()[0]?.message;
  },
};

/** Run on every row that an action would write. */
export const GENERAL_ROW_EDITS = [hasNotMovedSincePreview, isNotCutShort, reachesOnlyPayMadeHere];

export function meetsMinimumWage<Values>(
  rateOf: (subject: Subject<Values>, proposal: Proposal) => Rate | undefined,
): RowEdit<Values> {
  return {
    number: 1412,
    severity: 'warning',
    check: (subject, proposal) => {
      const { facts, date, tables } = subject;
      const state = tables.open('states', workStateOn(facts, date, tables), date);
      const floor = Decimal.max(tables.employer(date).minimumWage, state?.minimumWage ?? 0);
      return belowMinimumWage(rateOf(subject, proposal) ?? {}, floor.toFixed())?.message;
    },
  };
}
