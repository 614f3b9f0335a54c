import { distributionsOfLeave, isSabbatical, spanOf } from '../../domain/academic/sabbaticals';
import { earlier, LATEST_DATE, type CalendarDate } from '../../domain/calendar/dates';
import {
  daysOutside,
  joinStretches,
  lastDayOf,
  stretchesByAppointment,
  type Stretch,
} from '../../domain/history/stretches';
import { accountsOver, movesOf, sidePayOfSummer } from '../../domain/mass/account-moves';
import { reductionOn, reductionsOf } from '../../domain/mass/reductions';
import { formatMoney, formatPercent, isZero } from '../../domain/money/decimals';
import { overlapOf, type Period } from '../../domain/pay/periods';
import { leavesOf, type Appointment, type DatedLeave } from '../../domain/record/employment';
import { ofKind, type Fact } from '../../domain/record/facts';
import { PAY_TYPE } from '../../domain/tables/earning-tables';
import { SUMMER_PAY_TYPE } from '../../domain/tables/leave-tables';
import { factsOfLeave } from './absence-views';
import {
  APPOINTMENT_COLUMNS,
  appointmentCells,
  basisOf,
  keyTermsOf,
  payOf,
  type AppointmentKey,
} from './appointment-views';
import { actionsCell, codeCell, dateCell, percentCell, rateCell, textCell } from './cells';
import { defineView, entriesBehind, type Line, type Source } from './history-view';

const DISTRIBUTION_COLUMNS = {
  payBegin: 'Pay begin',
  payEnd: 'Pay end',
  account: 'Account',
  share: 'Distribution percent',
  fte: 'Budgeted FTE',
  rate: 'Rate or amount',
  payType: 'Pay type',
  step: 'Step',
  action: 'Action',
};

type DistributionKey = keyof typeof DISTRIBUTION_COLUMNS;

interface Distribution extends Period {
  causes: Fact[];
  cells: Line<DistributionKey>['cells'];
}

const AS_REGULAR_PAY = textCell('regular', 'As regular pay');

const daysOf = ({ begin, end = LATEST_DATE }: Stretch): Period => ({ begin, end });

function sabbaticalsOf({ facts, tables }: Source): DatedLeave[] {
  return leavesOf(facts).filter((leave) => leave.paid && isSabbatical(leave, tables));
}

/** A sabbatical's own distributions take the place of these while it lasts. */
function regularPay(source: Source, stretches: Stretch[]): Distribution[] {
  const { tables } = source;
  const away = sabbaticalsOf(source).map(spanOf);
  return joinStretches(stretches, (each) => [payOf(each), each.distributions]).flatMap((stretch) =>
    daysOutside(daysOf(stretch), away).flatMap((days) =>
      stretch.appointment.distributions.map(({ account, percent, fte }) => ({
        ...days,
        causes: stretch.causes,
        cells: {
          account: codeCell(tables, 'accounts', account, days.begin),
          share: percentCell(percent),
          fte: percentCell(fte),
          rate: rateCell(stretch.appointment),
          payType: codeCell(tables, 'pay-types', PAY_TYPE.regular, days.begin),
          step: textCell(stretch.appointment.step),
        },
      })),
    ),
  );
}

function sabbaticalPay(source: Source, stretches: Stretch[]): Distribution[] {
  const { facts, tables } = source;
  const rates = joinStretches(stretches, payOf);
  return sabbaticalsOf(source).flatMap((leave) =>
    distributionsOfLeave(facts, leave).flatMap((line) =>
      rates.flatMap((stretch) => {
        const days = overlapOf(line, daysOf(stretch));
        const cells = {
          account: codeCell(tables, 'accounts', line.account, line.begin),
          share: percentCell(line.percent),
          rate: rateCell(stretch.appointment),
          payType: codeCell(tables, 'pay-types', line.payType, line.begin),
          step: textCell(stretch.appointment.step),
        };
        const moves = movesOf(facts, { ...line, began: leave.begin }).filter(
          ({ effective }) => effective === line.begin,
        );
        return days && line.appointment === stretch.appointment.number
          ? { ...days, causes: [...factsOfLeave(facts, leave), ...moves], cells }
          : [];
      }),
    ),
  );
}

/** From its effective date to its own end, or to the next fact of its series. */
function daysOfFact(fact: Fact & { end?: CalendarDate }, all: Fact[]): Period {
  return { begin: fact.effective, end: earlier(fact.end ?? LATEST_DATE, lastDayOf(fact, all)) };
}

/** Stipends and other pay by agreement. */
function recurringPay({ facts, tables }: Source, { number }: Appointment): Distribution[] {
  const own = ofKind(facts, 'recurring-pay').filter(({ appointment }) => appointment === number);
  return own
    .filter(({ amount }) => !isZero(amount ?? '1'))
    .map((fact) => {
      const { effective, amount, account, payType } = fact;
      const cells = {
        account: codeCell(tables, 'accounts', account, effective) ?? AS_REGULAR_PAY,
        rate: amount
          ? { value: `${amount}/month`, text: `${formatMoney(amount)} a month`, unbroken: true }
          : textCell('table', 'By years of service'),
        payType: codeCell(tables, 'pay-types', payType, effective),
      };
      return { ...daysOfFact(fact, own), causes: [fact], cells };
    });
}

function summerSalary({ facts, tables }: Source, { number }: Appointment): Distribution[] {
  const own = ofKind(facts, 'summer-salary').filter(({ appointment }) => appointment === number);
  return own.flatMap((fact) => {
    const { effective, percent, serviceMonths } = fact;
    const pay = sidePayOfSummer(fact);
    const cells = {
      share: percentCell(percent),
      rate: textCell(`1/${serviceMonths}`, `1/${serviceMonths} of the annual rate a month`),
      payType: codeCell(tables, 'pay-types', SUMMER_PAY_TYPE, effective),
    };
    return accountsOver(facts, pay, daysOfFact(fact, own)).map(({ account, ...days }) => ({
      ...days,
      causes: [fact, ...movesOf(facts, pay).filter((move) => move.effective === days.begin)],
      cells: { account: codeCell(tables, 'accounts', account, days.begin), ...cells },
    }));
  });
}

/** A temporary reduction stands beside the rate, so it has a line of its own. */
function reductions({ facts, tables }: Source, terms: Appointment): Distribution[] {
  const own = reductionsOf(facts, terms.number);
  return own
    .filter((fact) => reductionOn(facts, terms, fact.effective, tables) === fact)
    .map((fact) => {
      const { effective, percent, payTypes, began } = fact;
      const days = daysOfFact(fact, own);
      const next = own.find((each) => each.began === began && each.effective > days.end);
      const names = payTypes.map((code) => tables.describe('pay-types', code, effective));
      const cells = {
        account: AS_REGULAR_PAY,
        rate: textCell(`-${percent}`, `Temporarily reduced by ${formatPercent(percent)}`),
        payType: textCell(payTypes.join(' '), names.join(', ')),
      };
      return { ...days, causes: next ? [fact, next] : [fact], cells };
    });
}

function distributionLines(
  source: Source,
  termsOf: (appointment: Appointment, date: CalendarDate) => unknown,
): Line<AppointmentKey | DistributionKey>[] {
  return stretchesByAppointment(source.facts).flatMap((own) =>
    joinStretches(own, termsOf).flatMap((held) => {
      const within = own.filter((each) => overlapOf(daysOf(each), daysOf(held)));
      return [
        ...regularPay(source, within),
        ...sabbaticalPay(source, within),
        ...recurringPay(source, held.appointment),
        ...summerSalary(source, held.appointment),
        ...reductions(source, held.appointment),
      ].flatMap(({ causes, cells, ...line }) => {
        const days = overlapOf(line, daysOf(held));
        if (days === undefined) {
          return [];
        }
        const dated = {
          payBegin: dateCell(days.begin),
          payEnd: dateCell(days.end === LATEST_DATE ? undefined : days.end),
          action: actionsCell(entriesBehind(source.entries, causes)),
        };
        const all = { ...appointmentCells(held, source), ...dated, ...cells };
        return { date: days.begin, through: days.end, causes, cells: all };
      });
    }),
  );
}

const { workingTitle, program, overtime, time, leaveCode, ...COMPACT_COLUMNS } =
  APPOINTMENT_COLUMNS;

export const compactDistributions = defineView({
  columns: { ...COMPACT_COLUMNS, ...DISTRIBUTION_COLUMNS },
  shared: Object.keys(COMPACT_COLUMNS) as (keyof typeof COMPACT_COLUMNS)[],
  lines: (source) =>
    distributionLines(source, (each, date) => [
      keyTermsOf(each),
      each.schedule,
      basisOf(source, each, date),
    ]),
});

export const fullDistributions = defineView({
  columns: { ...APPOINTMENT_COLUMNS, ...DISTRIBUTION_COLUMNS },
  shared: Object.keys(APPOINTMENT_COLUMNS) as AppointmentKey[],
  lines: (source) =>
    distributionLines(source, (each, date) => [
      keyTermsOf(each),
      [each.schedule, basisOf(source, each, date)],
      [each.workingTitle, each.exempt, each.time, each.leaveCode],
    ]),
});
