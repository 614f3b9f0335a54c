import { addDays, formatDate, LATEST_DATE } from '../../domain/calendar/dates';
import { LAYOFF_TYPES, type Right } from '../../domain/record/appointment-facts';
import { spellsOf } from '../../domain/record/employment';
import { layoffsOf, type DatedLayoff } from '../../domain/record/layoffs';
import { basisOf, limitsOf } from '../../domain/tables/salary-ranges';
import {
  choiceCell,
  codeCell,
  dateCell,
  percentCell,
  rateCell,
  textCell,
  type Cell,
} from './cells';
import { defineView, type Source } from './history-view';

const ENDINGS: Record<NonNullable<DatedLayoff['ended']>['by'], string> = {
  recall: 'Recall',
  return: 'Return',
  'career-job': 'Another career job',
  separation: 'Separation',
};

function suspensionCell(right: Right | undefined): Cell | undefined {
  if (right?.suspension === undefined) {
    return undefined;
  }
  const { begin, end, reason } = right.suspension;
  const days = end
    ? `Suspended from ${formatDate(begin)} to ${formatDate(end)}`
    : `Terminated on ${formatDate(begin)}`;
  return { value: `${begin}/${end ?? '..'}`, text: `${days}: ${reason}` };
}

/** From today's range, on the basis of the salary at the layoff. */
function maximumCell({ tables, today }: Source, layoff: DatedLayoff): Cell | undefined {
  const range = tables.open('salary-ranges', layoff.title, today);
  const basis = basisOf(layoff);
  const maximum = range && limitsOf(range, basis).maximum;
  return maximum === undefined ? undefined : rateCell({ [basis]: maximum });
}

export const layoffs = defineView({
  keptFromSupervisors: true,
  cards: true,
  columns: {
    from: 'First day laid off',
    type: 'Layoff',
    noticeDate: 'Notice date',
    percent: 'Percent laid off',
    title: 'Title',
    department: 'Department',
    unit: 'Bargaining unit',
    salary: 'Salary',
    maximum: "Maximum of today's range",
    recallBegin: 'Recall right begins',
    recallEnd: 'Recall right ends',
    recallSuspension: 'Recall right held back',
    rehireBegin: 'Rehire right begins',
    rehireEnd: 'Rehire right ends',
    rehireSuspension: 'Rehire right held back',
    lastDay: 'Last day on pay status',
    reason: 'Reason for leaving',
    ended: 'Layoff ended',
    endedBy: 'Ended by',
  },
  lines: (source) => {
    const { facts, tables, asOf = LATEST_DATE } = source;
    return layoffsOf(facts, asOf).map((layoff) => {
      const { key, begin, recall, rehire, ended } = layoff;
      const left = spellsOf(facts).find(({ lastDay }) => lastDay === addDays(begin, -1));
      const causes = facts.filter(
        (fact) =>
          (fact.kind === 'layoff' || fact.kind === 'layoff-rights' || fact.kind === 'recall') &&
          fact.key === key,
      );
      const cells = {
        from: dateCell(begin),
        type: choiceCell(LAYOFF_TYPES, layoff.type),
        noticeDate: dateCell(layoff.noticeDate),
        percent: percentCell(layoff.percent),
        title: codeCell(tables, 'titles', layoff.title, begin),
        department: codeCell(tables, 'departments', layoff.department, begin),
        unit: textCell(layoff.unit),
        salary: rateCell(layoff),
        maximum: maximumCell(source, layoff),
        recallBegin: dateCell(recall?.begin),
        recallEnd: dateCell(recall?.end),
        recallSuspension: suspensionCell(recall),
        rehireBegin: dateCell(rehire?.begin),
        rehireEnd: dateCell(rehire?.end),
        rehireSuspension: suspensionCell(rehire),
        lastDay: dateCell(left?.lastDay),
        reason: codeCell(tables, 'separation-reasons', left?.reason, begin),
        ended: dateCell(ended?.on),
        endedBy: choiceCell(ENDINGS, ended?.by),
      };
      return { date: begin, through: ended ? addDays(ended.on, -1) : LATEST_DATE, causes, cells };
    });
  },
});
