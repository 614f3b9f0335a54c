import type { VNode } from 'preact';
import {
  addDays,
  daysBetween,
  formatDate,
  type CalendarDate,
} from '../../../domain/calendar/dates';
import { lanesOf, type Bar, type Lane } from '../../../domain/history/lanes';
import { axisFor, type TimeAxis } from '../../../domain/history/time-axis';
import { formatPercent } from '../../../domain/money/decimals';
import { factsOf } from '../../../domain/record/facts';
import type { ControlTables } from '../../../domain/tables/control-tables';
import type { RecordView } from '../../../operations/employees/records';
import { Table, type Column } from '../../components/table';

const KINDS: Record<Lane['kind'], string> = {
  appointment: 'Appointment',
  funding: 'Funding',
  'paid-leave': 'Paid leave',
  'unpaid-leave': 'Unpaid leave',
};

const LANE_HEIGHT = 28;
const FULL_BAR = 20;
const THINNEST_BAR = 4;
/** In percent of the axis: enough for one day in a career to be seen. */
const NARROWEST_BAR = 0.6;
/** A label begins at its tick, so one past this point would run off the edge. */
const LAST_LABEL = 82;

const isLeave = ({ kind }: Lane): boolean => kind.endsWith('leave');

function nameOf(lane: Lane, tables: ControlTables): string {
  const { kind, code, department, bars } = lane;
  const date = bars[0]?.begin ?? '';
  if (kind === 'funding') {
    return tables.describe('accounts', code, date);
  }
  const name = tables.nameOf(isLeave(lane) ? 'leave-types' : 'titles', code, date) ?? code;
  return department
    ? `${name}, ${tables.nameOf('departments', department, date) ?? department}`
    : name;
}

const amountOf = (lane: Lane, { percent }: Bar): string =>
  `${formatPercent(percent)} ${isLeave(lane) ? 'pay' : 'time'}`;

const placeOn = ({ first, last }: TimeAxis, date: CalendarDate): number =>
  (100 * daysBetween(first, date)) / daysBetween(first, last);

const across = (place: number): string => `${place.toFixed(2)}%`;

function Bars({ lane, axis, asOf }: { lane: Lane; axis: TimeAxis; asOf: CalendarDate }): VNode {
  const upright = (kind: string, date: CalendarDate): VNode => {
    const x = across(placeOn(axis, date));
    return <line class={kind} x1={x} x2={x} y1="0" y2="100%" />;
  };
  return (
    <svg width="100%" height={LANE_HEIGHT} aria-hidden="true">
      {axis.ticks.map((tick) => upright('grid', tick))}
      {lane.bars.map((bar) => {
        const from = placeOn(axis, bar.begin);
        const to = bar.end ? placeOn(axis, addDays(bar.end, 1)) : 100;
        const share = isLeave(lane) ? 1 : Math.min(1, Number(bar.percent));
        const height = Math.max(THINNEST_BAR, Math.round(FULL_BAR * share));
        const y = (LANE_HEIGHT + FULL_BAR) / 2 - height;
        const width = across(Math.max(NARROWEST_BAR, to - from));
        const days = `${formatDate(bar.begin)} ${bar.end ? `to ${formatDate(bar.end)}` : 'onward'}`;
        return (
          <rect x={across(from)} width={width} y={y} height={height}>
            <title>{`${days}, ${amountOf(lane, bar)}`}</title>
          </rect>
        );
      })}
      {upright('day-read', asOf)}
    </svg>
  );
}

function Ticks({ axis }: { axis: TimeAxis }): VNode {
  const labelOf = (tick: CalendarDate): string =>
    axis.isByYear ? tick.slice(0, 4) : formatDate(tick).replace(' 1,', '');
  return (
    <svg width="100%" height="20" aria-hidden="true">
      {axis.ticks.map((tick) => {
        const place = placeOn(axis, tick);
        const fits = axis.isByYear || place <= LAST_LABEL;
        return (
          fits && (
            <text
              x={across(place)}
              y="14"
              text-anchor={axis.isByYear && place > 8 ? (place > 94 ? 'end' : 'middle') : 'start'}
            >
              {labelOf(tick)}
            </text>
          )
        );
      })}
    </svg>
  );
}

function AsTable({ lanes, tables }: { lanes: Lane[]; tables: ControlTables }): VNode {
  const columns: Column<[Lane, Bar]>[] = [
    {
      heading: 'What',
      text: ([{ kind, appointment }]) =>
        kind === 'funding'
          ? `Funding of ${appointment}`
          : `${KINDS[kind]} ${appointment ?? ''}`.trim(),
    },
    { heading: 'Which', text: ([lane]) => nameOf(lane, tables) },
    { heading: 'From', text: ([, { begin }]) => formatDate(begin), unbroken: true },
    { heading: 'To', text: ([, { end }]) => (end ? formatDate(end) : 'No end'), unbroken: true },
    { heading: 'At', text: ([lane, bar]) => amountOf(lane, bar), unbroken: true },
  ];
  const items = lanes.flatMap((lane) => lane.bars.map((bar): [Lane, Bar] => [lane, bar]));
  return (
    <details>
      <summary>The timeline as a table</summary>
      <Table caption="Timeline" columns={columns} items={items} />
    </details>
  );
}

/** Appointments, their funding and leaves on one axis, with a mark for the day being read. */
export function EmploymentChart({ employee, record: { asOf }, words }: RecordView): VNode {
  const lanes = lanesOf(factsOf(employee.entries));
  if (lanes.length === 0) {
    return <p class="empty">Never employed.</p>;
  }
  const bars = lanes.flatMap((lane) => lane.bars);
  const axis = axisFor([asOf, ...bars.flatMap(({ begin, end = begin }) => [begin, end])]);
  const kinds = [...new Set(lanes.map(({ kind }) => kind))];
  return (
    <figure class="career-chart">
      <div class="lane lane-ticks">
        <span />
        <Ticks axis={axis} />
      </div>
      {lanes.map((lane) => (
        <div class={`lane lane-${lane.kind}`}>
          <span>
            {lane.kind === 'appointment' && `${lane.appointment}: `}
            {nameOf(lane, words.tables)}
          </span>
          <Bars lane={lane} axis={axis} asOf={asOf} />
        </div>
      ))}
      <figcaption>
        <p>
          {kinds.map((kind) => (
            <span class={`key lane-${kind}`}>{KINDS[kind]}</span>
          ))}
          <span class="key key-day-read">{formatDate(asOf)}</span>
          <span>A thinner bar is a smaller percent of full time.</span>
        </p>
        <AsTable lanes={lanes} tables={words.tables} />
      </figcaption>
    </figure>
  );
}
