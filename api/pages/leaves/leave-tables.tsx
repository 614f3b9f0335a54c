import type { VNode } from 'preact';
import { may } from '../../../domain/access/access';
import { formatDate } from '../../../domain/calendar/dates';
import { formatCount, formatMoney, formatPercent } from '../../../domain/money/decimals';
import { formatPeriod } from '../../../domain/pay/periods';
import { SERVICE_COUNTS } from '../../../domain/tables/leave-tables';
import { shown } from '../../../forms/record-line';
import type { LeavesView } from '../../../operations/employees/leaves';
import { Table, type Column } from '../../components/table';
import { documentPath, useVisit } from '../../web/visit';

type ColumnsOf<Name extends keyof LeavesView> = LeavesView[Name] extends (infer Item)[]
  ? Column<Item>[]
  : never;

export function DocumentNumber({ document }: { document?: string }): VNode {
  const { actor } = useVisit();
  const isLink = document && actor && may(actor, { to: 'enter', area: 'documents' });
  return isLink ? <a href={documentPath(document)}>{document}</a> : <>{document}</>;
}

const documentColumn: Column<{ document?: string }> = {
  heading: 'Document',
  text: ({ document = '' }) => document,
  cell: ({ document }) => <DocumentNumber document={document} />,
  unbroken: true,
};

export function Leaves({ leaves, view: { words } }: LeavesView): VNode {
  const columns: ColumnsOf<'leaves'> = [
    {
      heading: 'Type',
      text: ({ type, begin }) => words.tables.describe('leave-types', type, begin),
    },
    { heading: 'Pay', text: ({ paid, share = '1' }) => (paid ? formatPercent(share) : 'Unpaid') },
    { heading: 'Begins', text: ({ begin }) => formatDate(begin), unbroken: true },
    {
      heading: 'Return',
      text: (leave) => (leave.endsInSeparation ? 'Separated' : formatDate(leave.return)),
      unbroken: true,
    },
    documentColumn,
    {
      heading: 'Changes',
      text: ({ changes }) => String(changes.length),
      cell: ({ changes }) =>
        changes.map((change) => (
          <div>
            {change.return > change.was ? 'Extended' : 'Brought forward'} from{' '}
            {formatDate(change.was)} to {formatDate(change.return)},{' '}
            <DocumentNumber document={change.document} />
          </div>
        )),
    },
  ];
  return (
    <Table
      caption="Leaves"
      columns={columns}
      items={leaves.toReversed()}
      empty="No leave is on record."
    />
  );
}

export function ServiceCounts({ service }: LeavesView): VNode {
  const columns: ColumnsOf<'service'> = [
    { heading: 'Count', text: ({ count }) => SERVICE_COUNTS[count] },
    { heading: 'Served', text: ({ served, unit }) => formatCount(served, unit), figure: true },
    { heading: 'Extension', text: ({ extension }) => String(extension), figure: true },
    { heading: 'Limit', text: ({ limit }) => String(limit ?? 'None'), figure: true },
    {
      heading: 'Left',
      text: ({ served, limit }) =>
        shown(limit, (most) => (served > most ? `${served - most} over` : String(most - served))),
      figure: true,
    },
  ];
  const empty = "None of this person's titles counts toward a limit.";
  return <Table caption="Service counts" columns={columns} items={service} empty={empty} />;
}

type CreditRun = LeavesView['credit'][number] & { first: string; terms: number };

/** Terms served in a row make one line. */
function runsOf(credit: LeavesView['credit']): CreditRun[] {
  const runs: CreditRun[] = [];
  for (const line of credit) {
    const last = runs.at(-1);
    if (line.kind === 'accrued' && last?.kind === 'accrued') {
      const { date, balance, change } = line;
      Object.assign(last, { date, balance, change: last.change + change, terms: last.terms + 1 });
    } else {
      runs.push({ ...line, first: line.date, terms: 1 });
    }
  }
  return runs;
}

function describeRun({ kind, fact, first, terms, change }: CreditRun): string {
  if (fact?.kind === 'sabbatical-credit') {
    return `${kind === 'balance' ? 'Balance entered' : 'Adjustment'}: ${fact.reason}`;
  }
  const since = terms > 1 ? `, the first ending ${formatDate(first)}` : '';
  const ceiling = change < terms ? '. The balance reached its ceiling' : '';
  return kind === 'used' ? 'Sabbatical' : `${formatCount(terms, 'term')} served${since}${ceiling}`;
}

export function Credit({ credit }: LeavesView): VNode {
  const columns: Column<CreditRun>[] = [
    { heading: 'Date', text: ({ date }) => formatDate(date), unbroken: true },
    { heading: 'For', text: describeRun },
    { heading: 'Added', text: ({ change }) => (change >= 0 ? String(change) : ''), figure: true },
    { heading: 'Used', text: ({ change }) => (change < 0 ? String(-change) : ''), figure: true },
    { heading: 'Balance', text: ({ balance }) => String(balance), figure: true },
    documentColumn,
  ];
  const empty =
    'None yet. A credit accrues with each term in a title that earns it, at half time or more.';
  return (
    <Table
      caption="Sabbatical credit"
      columns={columns}
      items={runsOf(credit).toReversed()}
      empty={empty}
    />
  );
}

export function Distributions({ distributions, view: { words } }: LeavesView): VNode {
  const { tables } = words;
  const columns: ColumnsOf<'distributions'> = [
    { heading: 'Appointment', text: ({ appointment }) => appointment },
    {
      heading: 'Account',
      text: ({ account, begin }) => tables.describe('accounts', account, begin),
    },
    {
      heading: 'Pay type',
      text: ({ payType, begin }) => tables.describe('pay-types', payType, begin),
    },
    { heading: 'Percent', text: ({ percent }) => formatPercent(percent), figure: true },
    { heading: 'Pay begin', text: ({ begin }) => formatDate(begin), unbroken: true },
    { heading: 'Pay end', text: ({ end }) => (end ? formatDate(end) : 'No end'), unbroken: true },
  ];
  return <Table caption="Distributions" columns={columns} items={distributions} />;
}

export function Summers({ summers, view: { words } }: LeavesView): VNode {
  const columns: ColumnsOf<'summers'> = [
    { heading: 'Days', text: ({ effective, end }) => formatPeriod({ begin: effective, end }) },
    {
      heading: 'Account',
      text: ({ account, effective }) => words.tables.describe('accounts', account, effective),
    },
    {
      heading: 'Time',
      text: ({ percent, method }) => `${formatPercent(percent)}, by the ${method}`,
    },
    { heading: 'Pay', text: ({ amount }) => formatMoney(amount), figure: true },
    documentColumn,
  ];
  return <Table caption="Summer salary" columns={columns} items={summers.toReversed()} />;
}
