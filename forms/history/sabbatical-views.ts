import {
  creditLedger,
  distributionsOfLeave,
  isSabbatical,
  type CreditLine,
} from '../../domain/academic/sabbaticals';
import { earlier, inForce, later, type CalendarDate } from '../../domain/calendar/dates';
import { leavesOf, primaryAppointment, spellsOf } from '../../domain/record/employment';
import { ofKind, type Fact } from '../../domain/record/facts';
import { factsOfLeave } from './absence-views';
import { choiceCell, codeCell, dateCell, percentCell, textCell, type Cell } from './cells';
import { defineView, type Source } from './history-view';

export const sabbaticalLeave = defineView({
  columns: {
    begin: 'Begin',
    end: 'End',
    type: 'Leave type',
    payType: 'Pay type',
    percent: 'Percent',
    account: 'Account',
    appointment: 'Appointment',
  },
  lines: ({ facts, tables }) =>
    leavesOf(facts)
      .filter((leave) => isSabbatical(leave, tables))
      .flatMap((leave) =>
        distributionsOfLeave(facts, leave).map(({ begin, end, ...line }) => ({
          date: begin,
          through: end,
          causes: factsOfLeave(facts, leave),
          cells: {
            begin: dateCell(begin),
            end: dateCell(end),
            type: codeCell(tables, 'leave-types', leave.type, begin),
            payType: codeCell(tables, 'pay-types', line.payType, begin),
            percent: percentCell(line.percent),
            account: codeCell(tables, 'accounts', line.account, begin),
            appointment: textCell(line.appointment),
          },
        })),
      ),
});

const POSTINGS: Record<CreditLine['kind'], string> = {
  accrued: 'A term served',
  used: 'A sabbatical',
  balance: 'A balance entered',
  adjustment: 'An adjustment',
};

/** Today, or the last day that a document speaks of, so that a coming sabbatical shows its cost. */
function horizonOf({ facts, tables, today, asOf }: Source): CalendarDate {
  const leaves = ofKind(facts, 'leave').filter((leave) => isSabbatical(leave, tables));
  const dates = [...leaves, ...ofKind(facts, 'sabbatical-credit')].map((fact) => fact.effective);
  return dates.reduce(later, asOf ?? today);
}

/** An accrual has no document of its own, and is put down to the appointment that earned it. */
function causesOf(facts: readonly Fact[], { kind, date, fact }: CreditLine): Fact[] {
  const leave = kind === 'used' && leavesOf(facts).find(({ begin }) => begin === date);
  if (leave) {
    return factsOfLeave(facts, leave);
  }
  const number = primaryAppointment(facts, date)?.number;
  const versions = ofKind(facts, 'appointment').filter(({ appointment }) => appointment === number);
  return [fact ?? inForce(versions, date) ?? []].flat();
}

const countCell = (count: number | undefined): Cell | undefined => textCell(count?.toString());

export const sabbaticalAccrual = defineView({
  columns: {
    date: 'Date',
    posting: 'For',
    lastBalance: 'Last balance',
    accrued: 'Credit accrued',
    used: 'Credit used',
    adjusted: 'Adjusted by',
    balance: 'Credit balance',
    reason: 'Reason',
  },
  lines: (source) => {
    const { facts, tables } = source;
    const horizon = horizonOf(source);
    return spellsOf(facts)
      .filter(({ begin }) => begin <= horizon)
      .flatMap(({ lastDay = horizon }) => creditLedger(facts, earlier(lastDay, horizon), tables))
      .filter(({ kind, change }) => kind !== 'accrued' || change !== 0)
      .map((line) => {
        const { date, kind, change, balance, fact } = line;
        const isKeyed = fact?.kind === 'sabbatical-credit';
        const cells = {
          date: dateCell(date),
          posting: choiceCell(POSTINGS, kind),
          lastBalance: countCell(balance - change),
          accrued: countCell(kind === 'accrued' ? change : undefined),
          used: countCell(kind === 'used' ? -change : undefined),
          adjusted: countCell(isKeyed ? change : undefined),
          balance: countCell(balance),
          reason: textCell(isKeyed ? fact.reason : undefined),
        };
        return { date, causes: causesOf(facts, line), cells };
      });
  },
});
