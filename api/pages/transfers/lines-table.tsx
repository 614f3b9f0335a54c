import type { VNode } from 'preact';
import { formatDate } from '../../../domain/calendar/dates';
import type { Message } from '../../../domain/documents/messages';
import { formatMoney } from '../../../domain/money/decimals';
import { formatPeriod } from '../../../domain/pay/periods';
import { HelpedInputs } from '../../components/help-link';
import { Remarks, wiringOf } from '../../components/labelled';
import { Hidden } from '../../components/post-form';
import { Table, type Column } from '../../components/table';
import { ValueText } from '../../components/value-text';
import { paymentPath, useVisit } from '../../web/visit';
import { packed, type Offer } from './offers';

type Numbered = Offer & { path: string; number: number };

function Tick({ row, isPicked, path, number }: Numbered): VNode {
  return (
    <label class="tick">
      <Hidden values={{ [path]: packed(row), [`${path}.was`]: isPicked ? 'true' : undefined }} />
      <input
        type="checkbox"
        name={`${path}.pick`}
        checked={isPicked}
        aria-label={`Move line ${number}`}
      />
      {number}
    </label>
  );
}

function Amount({ row, path, number, messages }: Numbered & { messages: Message[] }): VNode {
  const labelling = { name: `${path}.amount`, label: `Amount of line ${number}`, messages };
  return (
    <>
      <input
        {...wiringOf(labelling)}
        class="usa-input"
        aria-label={labelling.label}
        value={row.amount}
        placeholder="All"
        inputmode="decimal"
        autocomplete="off"
        size={9}
      />
      <Remarks {...labelling} />
    </>
  );
}

interface LinesProperties {
  offers: Offer[];
  messages: Message[];
}

export function LinesTable({ offers, messages }: LinesProperties): VNode {
  const { tables, today } = useVisit().present;
  const columns: Column<Numbered>[] = [
    { heading: 'Move', text: () => '', cell: (offer) => <Tick {...offer} />, unbroken: true },
    { heading: 'Employee', text: ({ row, line }) => `${line?.name ?? ''} (${row.employee})` },
    { heading: 'Period', text: ({ row, line }) => (line ? formatPeriod(line) : row.period) },
    {
      heading: 'Paid',
      text: () => '',
      cell: ({ line }) =>
        line && (
          <a href={paymentPath(line.employee, line.paidIn.cycle.id)}>
            {formatDate(line.paidIn.cycle.payday)}
          </a>
        ),
      unbroken: true,
    },
    {
      heading: 'Pay type',
      text: ({ row }) => tables.nameOf('pay-types', row.payType, today) ?? row.payType,
    },
    {
      heading: 'Account',
      text: () => '',
      cell: ({ row }) => <ValueText text={tables.describe('accounts', row.account, today)} />,
    },
    { heading: 'Holds', text: ({ line }) => (line ? formatMoney(line.held) : ''), figure: true },
    {
      heading: 'Amount',
      text: () => '',
      cell: (offer) => <Amount {...offer} messages={messages} />,
    },
  ];
  const items = offers.map((offer, position) => ({
    ...offer,
    path: `rows.${position}`,
    number: position + 1,
  }));
  return (
    <div class="dense" id="field-rows">
      <HelpedInputs
        name="lines"
        label="Choosing lines"
        format="A tick, and dollars written like 1234.50."
      >
        <Table caption="Paid earnings" columns={columns} items={items} />
      </HelpedInputs>
    </div>
  );
}
