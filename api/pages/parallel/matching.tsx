import type { VNode } from 'preact';
import { LAYOUT_ROLES } from '../../../files/parallel/columns';
import type { Match, RegisterChoices } from '../../../files/parallel/read-register';
import type { ParallelRun } from '../../../operations/parallel/parallel-run';
import { HelpedInputs } from '../../components/help-link';
import { Choice } from '../../components/labelled';
import { Table, type Column } from '../../components/table';
import { useVisit, type Texts } from '../../web/visit';
import { numbered } from '../hours/choices';

/** They travel in the address. */
export function choicesIn(query: Texts): RegisterChoices {
  return {
    columns: numbered('column', query),
    lines: numbered('line', query),
    signs: (['positive', 'negative'] as const).find((signs) => signs === query.signs),
    decimalMark: (['.', ','] as const).find((mark) => mark === query.decimalMark),
  };
}

interface MatchesProperties {
  noun: 'Column' | 'Line';
  matches: Match[];
  options: [string, string][];
}

function Matches({ noun, matches, options }: MatchesProperties): VNode {
  const columns: Column<Match>[] = [
    { heading: noun, text: ({ name }) => name },
    { heading: 'For example', text: ({ samples }) => samples.join(' · ') },
    {
      heading: 'Compare as',
      text: ({ role }) => role,
      cell: (match) => (
        <select
          class="usa-select"
          name={`${noun.toLowerCase()}${matches.indexOf(match)}`}
          aria-label={`What the ${noun.toLowerCase()} "${match.name}" is`}
        >
          {options.map(([value, label]) => (
            <option value={value} selected={value === match.role}>
              {label}
            </option>
          ))}
        </select>
      ),
    },
  ];
  return (
    <HelpedInputs
      name="columns"
      label={`Matching ${noun.toLowerCase()}s`}
      format="One of its list."
    >
      <Table caption={`${noun}s of the file`} columns={columns} items={matches} />
    </HelpedInputs>
  );
}

export function Matching({ items, columns, lines, problems }: ParallelRun): VNode {
  const { request, query } = useVisit();
  const ofItems = items.map(({ key, name }): [string, string] => [key, name]);
  return (
    <details class="fold" open={problems.some(({ message }) => message.includes('"Columns"'))}>
      <summary>Columns</summary>
      <form action={request.path}>
        <p>Columns or lines that you match to one item are added up.</p>
        <Matches
          noun="Column"
          matches={columns}
          options={[...Object.entries(LAYOUT_ROLES), ...ofItems]}
        />
        {lines.length > 0 && (
          <Matches
            noun="Line"
            matches={lines}
            options={[['none', LAYOUT_ROLES.none], ...ofItems]}
          />
        )}
        <div class="field-grid">
          <Choice
            name="signs"
            label="Taxes and deductions are written as"
            blank="Tell from the file"
            value={query.signs ?? ''}
            options={[
              ['positive', 'Positive amounts'],
              ['negative', 'Negative amounts'],
            ]}
          />
          <Choice
            name="decimalMark"
            label="The decimal mark is"
            blank="Tell from the file"
            value={query.decimalMark ?? ''}
            options={[
              ['.', 'A point, as in 1,234.50'],
              [',', 'A comma, as in 1.234,50'],
            ]}
          />
        </div>
        <p class="actions">
          <button class="usa-button usa-button--outline">Compare again</button>
        </p>
      </form>
    </details>
  );
}
