import { addDays, type CalendarDate } from '../calendar/dates';
import { Decimal, sum, type DecimalText } from '../money/decimals';
import { leavesOf } from '../record/employment';
import type { Fact } from '../record/facts';
import { stretchesByAppointment, type Stretch } from './stretches';

export interface Bar {
  begin: CalendarDate;
  end?: CalendarDate;
  /** Of full time; for a leave, of pay. */
  percent: DecimalText;
}

/** One line of the drawn timeline. Its bars never overlap. */
export interface Lane {
  kind: 'appointment' | 'funding' | 'paid-leave' | 'unpaid-leave';
  /** A title, an account or a leave type. */
  code: string;
  appointment?: string;
  department?: string;
  bars: Bar[];
}

/** Puts each bar in its lane, joined to the one before if they touch and are alike. */
function intoLanes(pieces: [Omit<Lane, 'bars'>, Bar][]): Lane[] {
  const lanes = new Map<string, Lane>();
  for (const [heading, bar] of pieces) {
    const key = JSON.stringify(heading);
    const lane = lanes.get(key) ?? { ...heading, bars: [] };
    const last = lane.bars.at(-1);
    if (last?.end === addDays(bar.begin, -1) && new Decimal(last.percent).equals(bar.percent)) {
      last.end = bar.end;
    } else {
      lane.bars.push(bar);
    }
    lanes.set(key, lane);
  }
  return [...lanes.values()];
}

function appointmentLanes(stretches: Stretch[]): Lane[] {
  return intoLanes(
    stretches.map(({ begin, end, appointment: { number, title, department, percent } }) => [
      { kind: 'appointment', code: title, appointment: number, department },
      { begin, end, percent },
    ]),
  );
}

function fundingLanes(stretches: Stretch[]): Lane[] {
  return intoLanes(
    stretches.flatMap(({ begin, end, appointment: { number, distributions } }) =>
      [...new Set(distributions.map(({ account }) => account))].map(
        (code): [Omit<Lane, 'bars'>, Bar] => {
          const shares = distributions.flatMap((each) =>
            each.account === code ? each.percent : [],
          );
          const percent = sum(shares).toFixed(4);
          return [
            { kind: 'funding', code, appointment: number },
            { begin, end, percent },
          ];
        },
      ),
    ),
  );
}

/** Each appointment with its accounts beneath it, and then the leaves. */
export function lanesOf(facts: readonly Fact[]): Lane[] {
  const leaves = intoLanes(
    leavesOf(facts).map(({ type, paid, share = '1', begin, return: back }) => [
      { kind: paid ? 'paid-leave' : 'unpaid-leave', code: type },
      { begin, end: addDays(back, -1), percent: paid ? share : '0' },
    ]),
  );
  const jobs = stretchesByAppointment(facts).flatMap((own) => [
    ...appointmentLanes(own),
    ...fundingLanes(own),
  ]);
  return [...jobs, ...leaves];
}
