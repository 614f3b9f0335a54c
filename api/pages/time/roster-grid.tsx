import type { VNode } from 'preact';
import type { Message } from '../../../domain/documents/messages';
import { formatPercent, sum } from '../../../domain/money/decimals';
import { LEAVE_BALANCES } from '../../../domain/pay/amounts';
import type { Period } from '../../../domain/pay/periods';
import { addsToTheDay, formatHours, totalHours } from '../../../forms/time/hours';
import type { RosterKind } from '../../../forms/time/roster-rows';
import type { CheckListLine } from '../../../operations/time/check-list';
import { HelpedInputs } from '../../components/help-link';
import { Hidden } from '../../components/post-form';
import { useVisit } from '../../web/visit';
import { Cell, HOURS_HELP, readableHours } from './cells';
import { describeGaps, describeRate } from './check-list';
import { hiddenValuesOf, lineName, type Keyed } from './roster-lines';
import { sourcesOf, worthShowing } from './time-words';

interface Grid {
  kind: RosterKind;
  period: Period;
  lines: { line: CheckListLine; keyed: Keyed }[];
  payTypes: string[];
  messages: Message[];
  /** Whether the page opens in the first cell. */
  focuses: boolean;
}

// Nothing here is a link, so that Tab goes from cell to cell.
function notesOn(line: CheckListLine, period: Period): string {
  const { reported, inReview, standings } = line;
  const left = standings
    .filter(
      (standing) => worthShowing(standing) && !(standing.held.isZero() && standing.left.isZero()),
    )
    .map(({ balance, left: hours }) => `${LEAVE_BALANCES[balance]} left ${formatHours(hours)}`);
  const sources = sourcesOf(reported).join(', ');
  return [
    describeGaps(line, period),
    sources && `${reported.totals ? 'Reported' : 'Reported by day'} in ${sources}`,
    inReview.length > 0 && `In review: ${inReview.join(', ')}`,
    left.join(', '),
  ]
    .filter(Boolean)
    .join('. ');
}

export function RosterGrid({ kind, period, lines, payTypes, messages, focuses }: Grid): VNode {
  const { tables } = useVisit().present;
  const { end } = period;
  const nameOf = (payType: string): string => tables.nameOf('pay-types', payType, end) ?? payType;
  const hours = lines.map(({ keyed }) => readableHours(keyed.hours));
  const totals = hours.map((each) => formatHours(totalHours(each, end, tables)));
  return (
    <HelpedInputs {...HOURS_HELP}>
      <div class="sideways" data-grid="down">
        <table class="hours roster">
          <caption class="usa-sr-only">Hours for the period</caption>
          <thead>
            <tr>
              <th scope="col">Name</th>
              {payTypes.map((payType) => (
                <th scope="col">{nameOf(payType)}</th>
              ))}
              {kind === 'time' && <th scope="col">Or part of the period</th>}
              <th scope="col">Hours</th>
              <th scope="col">Notes</th>
            </tr>
          </thead>
          <tbody>
            {lines.map(({ line, keyed }, position) => {
              const { name, employee, appointment } = line;
              const prefix = lineName(position);
              return (
                <tr>
                  <th scope="row">
                    {name}
                    <small>
                      {employee} / {appointment.number}, {describeRate(appointment)},{' '}
                      {formatPercent(appointment.percent)}
                    </small>
                    <Hidden values={hiddenValuesOf(line, position)} />
                  </th>
                  {payTypes.map((payType, column) => (
                    <td>
                      <Cell
                        name={`${prefix}.${payType}`}
                        label={`${nameOf(payType)}, ${name}`}
                        value={keyed.hours[payType]}
                        sums={[
                          `type-${payType}`,
                          ...(addsToTheDay(payType, end, tables) ? [prefix, 'all'] : []),
                        ]}
                        messages={messages}
                        autofocus={focuses && position === 0 && column === 0}
                      />
                    </td>
                  ))}
                  {kind === 'time' && (
                    <td>
                      <Cell
                        name={`${prefix}.-time`}
                        label={`Part of the period, ${name}`}
                        value={keyed.time}
                        messages={messages}
                      />
                    </td>
                  )}
                  <td data-sum={prefix}>{totals[position]}</td>
                  <td class="notes">{notesOn(line, period)}</td>
                </tr>
              );
            })}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">This page</th>
              {payTypes.map((payType) => (
                <td data-sum={`type-${payType}`}>
                  {formatHours(sum(hours.map((each) => each[payType] ?? '0')))}
                </td>
              ))}
              {kind === 'time' && <td />}
              <td data-sum="all">{formatHours(sum(totals))}</td>
              <td />
            </tr>
          </tfoot>
        </table>
      </div>
    </HelpedInputs>
  );
}
