import type { VNode } from 'preact';
import type { CalendarDate } from '../../../domain/calendar/dates';
import { concernsField, type Message } from '../../../domain/documents/messages';
import type { Hours } from '../../../domain/pay/pay-items';
import type { ControlTables } from '../../../domain/tables/control-tables';
import { isInput } from '../../../forms/fields/field';
import { formatHours, inGridOrder, keyablePayTypes } from '../../../forms/time/hours';
import { MOST_PAY_TYPES, readHours } from '../../../forms/time/time-fields';
import { Choice } from '../../components/labelled';
import { inputId } from '../../components/notices';
import { Hidden } from '../../components/post-form';
import { useVisit, type Texts } from '../../web/visit';

/** From a pay type to what is typed for it, right or wrong. */
export type Cells = Record<string, string>;

/** Stored hours as a grid shows them. What cannot be read stays as it was typed. */
export function cellsOf(stored: unknown): Cells {
  const cells = Object.entries(isInput(stored) ? stored : {}).map(([payType, written]) => {
    const hours = readHours(written);
    return [
      payType,
      hours ? formatHours(hours) : typeof written === 'string' ? written.trim() : '',
    ];
  });
  return Object.fromEntries(cells.filter(([, text]) => text !== '' && text !== '0')) as Cells;
}

export function readableHours(cells: Cells): Hours {
  return Object.fromEntries(
    Object.entries(cells).map(([payType, text]) => [payType, readHours(text) ?? '0']),
  );
}

export function postedPayTypes({ _payTypes = '' }: Texts): string[] {
  return _payTypes.split(' ').filter(Boolean).slice(0, MOST_PAY_TYPES);
}

/** The cells whose names are the prefix, a dot and a pay type. */
export function postedCells(body: Texts, prefix: string): Cells {
  return cellsOf(
    Object.fromEntries(postedPayTypes(body).map((code) => [code, body[`${prefix}.${code}`]])),
  );
}

/** The usual ones, those in use, and any that the user has added. */
export function payTypesToShow(
  { leaveOnly, used, body }: { leaveOnly: boolean; used: Cells[]; body: Texts },
  date: CalendarDate,
  tables: ControlTables,
): string[] {
  const keyable = keyablePayTypes(date, tables);
  const usual = leaveOnly
    ? keyable.filter((code) => tables.row('pay-types', code, date)?.values.balance)
    : keyable.slice(0, 4);
  const added = [...postedPayTypes(body), body._add ?? ''].filter((code) => keyable.includes(code));
  return inGridOrder([...usual, ...added, ...used.flatMap(Object.keys)], date, tables);
}

interface CellProperties {
  name: string;
  label: string;
  value: string | undefined;
  /** The totals that it counts toward, for the script that keeps them current. */
  sums?: string[];
  messages: Message[];
  autofocus?: boolean;
}

export const HOURS_HELP = {
  name: 'hours',
  label: 'Keying hours',
  format: 'Hours as a decimal of at most two places: 7.5, not 7:30.',
};

export function Cell({ name, label, value, sums, messages, autofocus }: CellProperties): VNode {
  const severities = messages
    .filter((each) => concernsField(each, name))
    .map((each) => each.severity);
  return (
    <input
      id={inputId(name)}
      name={name}
      value={value ?? ''}
      class={severities.includes('warning') ? 'cell warned' : 'cell'}
      aria-label={label}
      aria-invalid={severities.includes('reject') ? 'true' : undefined}
      inputmode="decimal"
      autocomplete="off"
      maxlength={12}
      autofocus={autofocus}
      data-sums={sums?.join(' ')}
    />
  );
}

export function PayTypeAdder({ shown, date }: { shown: string[]; date: CalendarDate }): VNode {
  const { tables } = useVisit().present;
  const options = keyablePayTypes(date, tables)
    .filter((code) => !shown.includes(code))
    .map((code): [string, string] => [code, tables.describe('pay-types', code, date)]);
  return (
    <div class="beside">
      <Hidden values={{ _payTypes: shown.join(' ') }} />
      {options.length > 0 && (
        <>
          <Choice name="_add" label="Another pay type" options={options} value="" />
          <button class="usa-button usa-button--outline" name="_do" value="add">
            Add
          </button>
        </>
      )}
    </div>
  );
}
