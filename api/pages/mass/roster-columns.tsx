import type { VNode } from 'preact';
import { isWritten, OUTCOMES, type RosterRow } from '../../../domain/mass/roster';
import { describeResult } from '../../../forms/mass/roster-listings';
import type { RosterView } from '../../../operations/mass/roster-view';
import type { Present } from '../../../operations/system';
import { Tag } from '../../components/notices';
import type { Column } from '../../components/table';
import { ValueText } from '../../components/value-text';
import { employeePath, type Texts } from '../../web/visit';
import { rowPath } from './mass-paths';

export function Result({ row, effective }: { row: RosterRow; effective?: string }): VNode {
  const { outcome, messages } = row;
  return (
    <div class="roster-result">
      {isWritten(row) && <ValueText text={describeResult(row, effective)} />}
      {outcome === 'unchanged' && <span class="quiet">{describeResult(row)}</span>}
      {outcome !== 'alike' && outcome !== 'unchanged' && (
        <Tag tone={outcome === 'individual' ? 'info' : 'warning'}>{OUTCOMES[outcome]}</Tag>
      )}
      {messages.map(({ severity, message }) => (
        <p class={`remark-${severity}`}>{message}</p>
      ))}
    </div>
  );
}

/** @param back the filters to return to after a correction */
export function shownColumns(
  { document, permitted }: RosterView,
  { tables, today }: Present,
  back: Texts,
): Column<RosterRow>[] {
  const person: Column<RosterRow> = {
    heading: 'Person',
    text: ({ name }) => name,
    cell: ({ name, employee, title, department }) => (
      <div>
        <a href={employeePath(employee)}>{name}</a> <span class="quiet">{employee}</span>
        <br />
        <span class="quiet">
          {tables.nameOf('titles', title, today)}, {tables.nameOf('departments', department, today)}
        </span>
      </div>
    ),
  };
  const correction: Column<RosterRow> = {
    heading: 'Correction',
    text: () => '',
    cell: ({ employee, appointment, name }) => (
      <a href={rowPath(document.id, { ...back, employee, appointment })}>
        Correct<span class="usa-sr-only">{` the row of ${name}`}</span>
      </a>
    ),
  };
  return [
    person,
    {
      heading: 'Before',
      text: ({ before }) => before,
      cell: ({ before }) => <ValueText text={before} />,
    },
    {
      heading: 'After',
      text: ({ after }) => after,
      cell: (row) => <Result row={row} effective={document.effective} />,
    },
    ...(permitted.revise ? [correction] : []),
  ];
}

export function exportedColumns({ tables, today }: Present): Column<RosterRow>[] {
  return [
    { heading: 'Employee id', text: ({ employee }) => employee },
    { heading: 'Name', text: ({ name }) => name },
    { heading: 'Appointment', text: ({ appointment = '' }) => appointment },
    {
      heading: 'Department',
      text: ({ department }) => tables.describe('departments', department, today),
    },
    { heading: 'Title', text: ({ title }) => tables.describe('titles', title, today) },
    { heading: 'Effective', text: ({ effective }) => effective },
    { heading: 'Outcome', text: ({ outcome }) => OUTCOMES[outcome] },
    { heading: 'Before', text: ({ before }) => before },
    { heading: 'After', text: ({ after }) => after },
    { heading: "Change in a year's pay", text: ({ yearly = '' }) => yearly, figure: true },
    {
      heading: 'Remarks',
      text: ({ note, messages }) => note ?? messages.map(({ message }) => message).join(' '),
    },
  ];
}
