import { addMonths, earlier, formatDate, later, type CalendarDate } from '../../calendar/dates';
import { fiscalYearOn } from '../../tables/employer';
import type { ControlTables } from '../../tables/control-tables';
import { missingTaxTables } from '../../tax/tax-years';
import { differencesBetween } from '../compare-payments';
import { reachOf } from '../corrections/causes';
import type { GrossAndNet } from '../cycle';
import { describeException } from '../exceptions';
import type { PayFile } from '../pay-context';
import { isPaid, type Payment } from '../payment';
import type { Period } from '../periods';
import { NOT_PAID } from '../results';
import { ASSUMED } from './assumed-time';
import { cyclesAhead, type CycleAhead, type Outlook } from './cycles-ahead';
import { forecast } from './forecast';
import { costsByFund, type FundCost } from './fund-costs';
import { differs, periodEffects, type BeforeAndAfter, type PeriodEffect } from './period-effects';
import { schedulesOf, withProposal, type Proposal } from './proposal';
import type { Settled } from './settled';

export interface PaymentEffect extends Period {
  cycle: string;
  payday: CalendarDate;
  gross: BeforeAndAfter;
  net: BeforeAndAfter;
  /** The earnings, taxes and deductions that differ. */
  lines: (BeforeAndAfter & { name: string; isEarning: boolean })[];
  /** It counts hours that have not been reported. */
  assumesTime: boolean;
}

/** What a document does to one person's pay. One that has committed has no forecast. */
export interface PayEffect {
  next?: PaymentEffect;
  /** Only where the next payment stays as it is. */
  firstAltered?: PaymentEffect;
  /** What it pays or reverses as it commits. */
  ownPayments: (GrossAndNet & { payday: CalendarDate })[];
  periods: (PeriodEffect & { settled?: Settled })[];
  /** For the periods that end between its dates. */
  cost?: Period & { funds: FundCost[] };
  /** The payment that paid a committed transaction. */
  paidIn?: Settled['payments'][number];
  /** What was assumed, or why something cannot be shown. */
  notes: string[];
  /** While it is being keyed: what the form works out, such as a sabbatical's distributions. */
  listings?: { heading: string; columns: string[]; widths: number[]; rows: string[][] }[];
}

export const NO_EFFECT: PayEffect = { ownPayments: [], periods: [], notes: [] };

const MOST_MONTHS_AHEAD = 12;
const NO_LINES = { earnings: [], taken: [], employerCosts: [] };

type Turn = Partial<BeforeAndAfter<Payment>> & { cycle: CycleAhead };

const paymentsIn = ({ before, after }: Turn): Payment[] =>
  [before, after].filter((payment) => payment !== undefined);

const assumesTime = (turn: Turn): boolean =>
  paymentsIn(turn).some(({ earnings }) => earnings.some(({ document }) => document === ASSUMED));

function paymentEffectOf(turn: Turn, tables: ControlTables): PaymentEffect {
  const { cycle, before, after } = turn;
  const { id, begin, end, payday } = cycle;
  const figure = (name: keyof GrossAndNet): BeforeAndAfter => ({
    before: (before ?? NOT_PAID)[name],
    after: (after ?? NOT_PAID)[name],
  });
  const words = { tables, payday, cycle };
  return {
    cycle: id,
    begin,
    end,
    payday,
    gross: figure('gross'),
    net: figure('net'),
    lines: differencesBetween(before ?? NO_LINES, after ?? NO_LINES, words).map((line) => ({
      name: line.name,
      isEarning: line.part === 'earnings',
      before: line.before ?? '0.00',
      after: line.now ?? '0.00',
    })),
    assumesTime: assumesTime(turn),
  };
}

export const isAltered = ({ gross, net, lines }: PaymentEffect): boolean =>
  differs(gross) || differs(net) || lines.length > 0;

function notesOnStops(turns: Turn[]): string[] {
  const [before, after] = (['before', 'after'] as const).map((side) => {
    const turn = turns.find((each) => each[side]?.exceptions.some(({ stops }) => stops));
    const stop = turn?.[side]?.exceptions.find(({ stops }) => stops);
    const reason = stop && describeException({ ...stop, stops: false });
    return turn && `payment of ${formatDate(turn.cycle.payday)} would be stopped. ${reason}`;
  });
  if (before === after) {
    return after ? [`With or without this change, the ${after}`] : [];
  }
  return [
    ...(before ? [`Without this change, the ${before}`] : []),
    ...(after ? [`With this change, the ${after}`] : []),
  ];
}

function noteOnTables({ payday }: CycleAhead, tables: ControlTables): string {
  const missing = missingTaxTables(tables, payday).join(', ');
  return `Pay from ${formatDate(payday)} on cannot be worked out, since these tax tables are not loaded: ${missing}.`;
}

const NOTE_ON_TIME =
  'Where a period has no time reported yet, the scheduled hours are assumed: the percent of ' +
  'full time, with holidays and no overtime.';

/**
 * Runs the person's coming cycles twice, without the document and with it, to the end of the
 * fiscal year in which it takes effect.
 * @param file with the history that the document reaches
 */
export function payEffectOf(
  file: PayFile,
  proposal: Proposal,
  effective: CalendarDate,
  outlook: Outlook,
): PayEffect {
  const { today, tables, paid } = outlook;
  const books = { before: { file, paid }, after: withProposal({ file, paid }, proposal) };
  const begins = earlier(later(today, effective), addMonths(today, MOST_MONTHS_AHEAD));
  const year = fiscalYearOn(begins, tables.employer(today));
  // A change late in the year may first be paid in the next.
  const through = later(year.end, addMonths(begins, 2));
  const ahead = cyclesAhead(schedulesOf(books.after.file), through, outlook);
  const blocked = ahead.find(({ payday }) => missingTaxTables(tables, payday).length > 0);
  const cycles = blocked ? ahead.slice(0, ahead.indexOf(blocked)) : ahead;
  const [before = [], after = []] = [books.before, books.after].map((each) =>
    forecast(each, cycles, tables, proposal.payEntries),
  );
  const turns = cycles.map((cycle, place) => ({
    cycle,
    before: before[place],
    after: after[place],
  }));
  const payments = turns
    .filter((turn) => paymentsIn(turn).some(isPaid))
    .map((turn) => paymentEffectOf(turn, tables));
  const [next] = payments;
  const firstAltered = payments.find(isAltered);

  const counted = turns.filter(
    ({ cycle: { end } }) => end <= year.end && (year.begin <= today || year.begin <= end),
  );
  const own = proposal.ownPayments.map(({ payment }) => payment);
  const costed = {
    before: counted.flatMap((turn) => turn.before ?? []),
    after: [...own, ...counted.flatMap((turn) => turn.after ?? [])],
  };
  const [first, last] = [counted[0]?.cycle, counted.at(-1)?.cycle];
  const isCutShort = blocked !== undefined && blocked.end <= year.end;
  return {
    next,
    firstAltered: firstAltered === next ? undefined : firstAltered,
    ownPayments: proposal.ownPayments
      .filter(({ payment }) => isPaid(payment))
      .map(({ cycle: { payday }, payment: { gross, net } }) => ({ payday, gross, net })),
    periods: periodEffects(books, reachOf(books.after.file), tables),
    cost: first &&
      last && {
        begin: first.begin,
        end: isCutShort ? last.end : year.end,
        funds: costsByFund(costed, tables, today),
      },
    notes: [
      ...notesOnStops(turns),
      ...(blocked && (isCutShort || !firstAltered) ? [noteOnTables(blocked, tables)] : []),
      ...(turns.some(assumesTime) ? [NOTE_ON_TIME] : []),
      ...(effective > through ? ['It begins too far ahead for its effect to be shown.'] : []),
    ],
  };
}

/** What the employee may see of it: no fund, transfer or employer cost. */
export function withoutCosts(effect: PayEffect): PayEffect {
  return {
    ...effect,
    cost: undefined,
    listings: undefined,
    periods: effect.periods
      .filter(({ backPay, debt }) => differs(backPay) || differs(debt))
      .map((period) => ({ ...period, transfer: undefined })),
  };
}
