import type { VNode } from 'preact';
import {
  distributionsWithSabbaticals,
  type PaidDistribution,
} from '../../../domain/academic/sabbaticals';
import { formatDate } from '../../../domain/calendar/dates';
import { formatPercent } from '../../../domain/money/decimals';
import { PAY_TYPE } from '../../../domain/tables/earning-tables';
import { allAppointments } from '../../../domain/record/employment';
import { factsOf } from '../../../domain/record/facts';
import type { RecordView } from '../../../operations/employees/records';
import { Table, type Column } from '../../components/table';

export function Distributions({
  employee,
  record: { asOf },
  words: { tables },
}: RecordView): VNode {
  const facts = factsOf(employee.entries);
  const lines = allAppointments(facts, asOf).flatMap((appointment) =>
    distributionsWithSabbaticals(facts, appointment, tables).map((line) => ({
      ...line,
      appointment: `${appointment.number}, ${tables.nameOf('titles', appointment.title, asOf)}`,
    })),
  );
  const payType: Column<PaidDistribution> = {
    heading: 'Pay type',
    text: (line) => tables.describe('pay-types', line.payType, line.begin),
  };
  const columns: Column<PaidDistribution>[] = [
    { heading: 'Appointment', text: ({ appointment }) => appointment },
    {
      heading: 'Account',
      text: ({ account, begin }) => tables.describe('accounts', account, begin),
    },
    ...(lines.some((line) => line.payType !== PAY_TYPE.regular) ? [payType] : []),
    { heading: 'Percent', text: ({ percent }) => formatPercent(percent) },
    { heading: 'Pay begin', text: ({ begin }) => formatDate(begin) },
    { heading: 'Pay end', text: ({ end }) => (end ? formatDate(end) : 'No end') },
  ];
  return <Table caption="Distributions" columns={columns} items={lines} />;
}
