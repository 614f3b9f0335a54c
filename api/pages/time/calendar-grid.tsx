import type { VNode } from 'preact';
import { addDays, type CalendarDate } from '../../../domain/calendar/dates';
import { datesIn, isWorkday, startOfWeek } from '../../../domain/calendar/weekdays';
import type { Message } from '../../../domain/documents/messages';
import { formatPeriod, type Period } from '../../../domain/pay/periods';
import { isInput } from '../../../forms/fields/field';
import { formatDay, hoursIn, weekdayOf, weeksOf } from '../../../forms/time/calendar';
import { addsToTheDay, formatHours } from '../../../forms/time/hours';
import type { Days } from '../../../forms/time/time-fields';
import { HelpedInputs } from '../../components/help-link';
import { useVisit } from '../../web/visit';
import { Cell, cellsOf, HOURS_HELP, readableHours, type Cells } from './cells';

export type DailyCells = Record<CalendarDate, Cells>;

interface Grid {
  periods: Period[];
  payTypes: string[];
  cells: DailyCells;
  /** Given, the grid can be keyed. */
  messages?: Message[];
}

export function dailyCellsOf(days: unknown): DailyCells {
  return Object.fromEntries(
    Object.entries(isInput(days) ? days : {}).map(([date, hours]) => [date, cellsOf(hours)]),
  );
}

function Week({ week, days, ...grid }: Grid & { week: Period; days: Days }): VNode {
  const { tables } = useVisit().present;
  const { payTypes, cells, messages } = grid;
  const sunday = startOfWeek(week.begin);
  const dates = datesIn(sunday, addDays(sunday, 6));
  const isIn = (date: CalendarDate): boolean => week.begin <= date && date <= week.end;
  const shade = (date: CalendarDate): string | undefined =>
    isWorkday(date) ? undefined : 'weekend';
  const total = (span: Period, payType?: string): string =>
    formatHours(hoursIn(days, span, tables, payType));
  const key = `week-${week.begin}`;

  function cell(date: CalendarDate, payType: string, name: string): VNode | string | undefined {
    const value = cells[date]?.[payType];
    const counted = addsToTheDay(payType, date, tables) ? [date, key, 'all'] : [];
    return messages === undefined ? (
      value
    ) : (
      <Cell
        {...{ value, messages }}
        name={`days.${date}.${payType}`}
        label={`${name}, ${formatDay(date)}`}
        sums={[`${key}-${payType}`, ...counted]}
      />
    );
  }

  return (
    <table class="hours week">
      <caption>{formatPeriod(week)}</caption>
      <thead>
        <tr>
          <th scope="col">Pay type</th>
          {dates.map((date) => (
            <th scope="col" class={isIn(date) ? shade(date) : 'outside'}>
              {weekdayOf(date).slice(0, 3)} <span>{Number(date.slice(8))}</span>
            </th>
          ))}
          <th scope="col">Total</th>
        </tr>
      </thead>
      <tbody>
        {payTypes.map((payType) => {
          const name = tables.nameOf('pay-types', payType, week.end) ?? payType;
          return (
            <tr>
              <th scope="row">{name}</th>
              {dates.map((date) => (
                <td class={shade(date)}>{isIn(date) && cell(date, payType, name)}</td>
              ))}
              <td data-sum={`${key}-${payType}`}>{total(week, payType)}</td>
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">All hours</th>
          {dates.map((date) =>
            isIn(date) ? <td data-sum={date}>{total({ begin: date, end: date })}</td> : <td />,
          )}
          <td data-sum={key}>{total(week)}</td>
        </tr>
      </tfoot>
    </table>
  );
}

/** A timesheet by weeks, the same for whoever keys it and whoever approves it. */
export function CalendarGrid(grid: Grid): VNode {
  const { tables } = useVisit().present;
  const { periods, cells, messages } = grid;
  const weeks = periods.flatMap(weeksOf);
  const days = Object.fromEntries(
    weeks
      .flatMap(({ begin, end }) => datesIn(begin, end))
      .map((date) => [date, readableHours(cells[date] ?? {})]),
  );
  const whole = { begin: weeks[0]?.begin ?? '', end: weeks.at(-1)?.end ?? '' };
  const calendar = (
    <div data-grid={messages && 'across'}>
      {weeks.map((week) => (
        <Week {...grid} week={week} days={days} />
      ))}
      <p class="grand-total" aria-live="polite" aria-atomic="true">
        Hours in all: <strong data-sum="all">{formatHours(hoursIn(days, whole, tables))}</strong>
      </p>
    </div>
  );
  return messages ? <HelpedInputs {...HOURS_HELP}>{calendar}</HelpedInputs> : calendar;
}
