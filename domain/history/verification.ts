import { LATEST_DATE, type CalendarDate } from '../calendar/dates';
import { reducedRate, reductionOn } from '../mass/reductions';
import { isZero, type DecimalText } from '../money/decimals';
import {
  allAppointments,
  appointmentsOn,
  leaveOn,
  spellsOf,
  type Appointment,
  type Spell,
} from '../record/employment';
import { eachInForce, type Fact, type Rate } from '../record/facts';
import { isCareer } from '../record/layoffs';
import type { ControlTables } from '../tables/control-tables';
import { PAY_TYPE } from '../tables/earning-tables';
import { stretchesByAppointment } from './stretches';

export interface VerifiedJob {
  appointment: Appointment;
  /** When it ended, or for a job of a fixed term, when it will. */
  end?: CalendarDate;
  /** The rate that is paid while a temporary reduction lasts. */
  reduced?: Rate;
  /** Stipends and other fixed monthly pay. */
  monthly: { payType: string; amount: DecimalText }[];
}

/** What an employer will vouch for on a day. It says nothing of why anyone left or is away. */
export interface Verification {
  standing: 'employed' | 'unappointed' | 'former' | 'coming';
  /** The spell that the standing speaks of. A last day still to come is left out. */
  spell: Spell;
  earlier: Spell[];
  /** Those held now, or else the last, or for someone who has not begun, the first. */
  jobs: VerifiedJob[];
  /** During a leave at less than full pay, without which the rate would mislead. */
  shareOfPay?: DecimalText;
  paidInFullFrom?: CalendarDate;
}

/** Today, or the nearest day of the spell on which an appointment was held. */
function dayToRead(facts: readonly Fact[], spell: Spell, today: CalendarDate): CalendarDate {
  const days = stretchesByAppointment(facts)
    .flat()
    .flatMap(({ begin, end = today }) => (begin > today ? [] : end < today ? end : today))
    .sort();
  const last = days.at(-1);
  return last === undefined || last < spell.begin ? spell.begin : last;
}

/** A career job that is to end may only be giving way to another, so that is not told. */
function endOf(
  facts: readonly Fact[],
  held: Appointment,
  today: CalendarDate,
): CalendarDate | undefined {
  if (held.lastDay !== undefined && held.lastDay < today) {
    return held.lastDay;
  }
  const renewed = allAppointments(facts, LATEST_DATE).find(({ number }) => number === held.number);
  return isCareer(held) || renewed?.budgetaryEnd ? undefined : renewed?.end;
}

function jobsOn(
  facts: readonly Fact[],
  day: CalendarDate,
  today: CalendarDate,
  tables: ControlTables,
): VerifiedJob[] {
  return appointmentsOn(facts, day).map((appointment) => {
    const cut = reductionOn(facts, appointment, day, tables);
    const monthly = eachInForce(facts, 'recurring-pay', day).flatMap(
      ({ appointment: number, payType, amount = '0', end = day }) =>
        number === appointment.number && end >= day && !isZero(amount) ? { payType, amount } : [],
    );
    const isCut = cut?.payTypes.includes(PAY_TYPE.regular);
    return {
      appointment,
      end: endOf(facts, appointment, today),
      monthly,
      reduced: cut && isCut ? reducedRate(appointment, cut.percent) : undefined,
    };
  });
}

/** There is none for someone whose only hire was rescinded. */
export function verificationOf(
  facts: readonly Fact[],
  today: CalendarDate,
  tables: ControlTables,
): Verification | undefined {
  const spells = spellsOf(facts);
  const spell = spells.findLast(({ begin }) => begin <= today) ?? spells[0];
  if (spell === undefined) {
    return undefined;
  }
  const { begin, lastDay = today } = spell;
  const hasLeft = lastDay < today;
  const onTheRolls = appointmentsOn(facts, today).length > 0 ? 'employed' : 'unappointed';
  const leave = leaveOn(facts, today);
  const shareOfPay = leave && (leave.paid ? leave.share : '0');
  return {
    standing: begin > today ? 'coming' : hasLeft ? 'former' : onTheRolls,
    spell: hasLeft ? { begin, lastDay } : { begin },
    earlier: spells.filter((each) => each.begin < begin),
    jobs: jobsOn(facts, dayToRead(facts, spell, today), today, tables),
    ...(Number(shareOfPay) < 1 && { shareOfPay, paidInFullFrom: leave?.return }),
  };
}
