import type { VNode } from 'preact';
import { may } from '../../../domain/access/access';
import { formatDate } from '../../../domain/calendar/dates';
import { formatMoment } from '../../../domain/calendar/instants';
import { OPEN_STAGES } from '../../../domain/documents/document';
import { formatPercent } from '../../../domain/money/decimals';
import {
  allAppointments,
  distributionsOf,
  type DatedDistribution,
} from '../../../domain/record/employment';
import { factsOf } from '../../../domain/record/facts';
import { fullName } from '../../../domain/record/names';
import { isIncomplete } from '../../../domain/record/record';
import { FORM_GROUPS } from '../../../forms/catalog';
import type { Form } from '../../../forms/form';
import { describeLeave } from '../../../forms/record-lines';
import { listDocuments } from '../../../operations/documents/lists';
import { readRecord, type RecordView } from '../../../operations/employees/records';
import { Alert, StatusTag } from '../../components/notices';
import { Page } from '../../components/page';
import { Filter, Filters, Table, type Column } from '../../components/table';
import type { Site } from '../../web/site';
import { employeePath, type Visit } from '../../web/visit';
import { DebtAlert, debtPath } from '../debts/debt-parts';
import { documentColumns } from '../documents/lists';
import { EmploymentChart } from '../history/employment-chart';
import { HistoryLinks } from '../history/history-links';
import { formPath, formsFor, Sections } from './sections';
import { Timeline } from './timeline';

function Distributions({ employee, record: { asOf }, words: { tables } }: RecordView): VNode {
  const facts = factsOf(employee.entries);
  const lines = allAppointments(facts, asOf).flatMap((appointment) =>
    distributionsOf(facts, appointment).map((line) => ({
      ...line,
      appointment: `${appointment.number}, ${tables.nameOf('titles', appointment.title, asOf)}`,
    })),
  );
  const columns: Column<DatedDistribution & { appointment: string }>[] = [
    { heading: 'Appointment', text: ({ appointment }) => appointment },
    {
      heading: 'Account',
      text: ({ account, begin }) => tables.describe('accounts', account, begin),
    },
    { heading: 'Percent', text: ({ percent }) => formatPercent(percent) },
    { heading: 'Pay begin', text: ({ begin }) => formatDate(begin) },
    { heading: 'Pay end', text: ({ end }) => (end ? formatDate(end) : 'No end') },
  ];
  return <Table caption="Distributions" columns={columns} items={lines} />;
}

/** The personnel actions are in sight, and each other group of forms opens on request. */
function Actions({ view, permitted }: { view: RecordView; permitted: Form[] }): VNode {
  const buttons = (forms: Form[]): VNode => (
    <div class="actions">
      {forms.map((form) => (
        <a class="usa-button usa-button--outline" href={formPath(form, view.employee.id)}>
          {form.title}
        </a>
      ))}
    </div>
  );
  return (
    <nav class="start-a-form" aria-label="Start a form">
      {Object.entries(FORM_GROUPS).map(([heading, group], position) => {
        const forms = group.filter((form) => permitted.includes(form));
        if (forms.length === 0) return undefined;
        return position === 0 ? (
          buttons(forms)
        ) : (
          <details class="fold">
            <summary>{heading}</summary>
            {buttons(forms)}
          </details>
        );
      })}
    </nav>
  );
}

export async function recordPage(visit: Visit, id: string): Promise<VNode> {
  const { system, actor, query, present } = visit;
  const view = await readRecord(system, actor, id, { asOf: query.asOf, knownAt: query.knownAt });
  const { record, employee, knownAt, words } = view;
  const forms = formsFor(actor, view);
  const readsDocuments = may(actor, { to: 'enter', area: 'documents' });
  const open = readsDocuments
    ? (await listDocuments(system, actor, { employee: id, stages: OPEN_STAGES })).items
    : [];
  const isToday = record.asOf === present.today && knownAt === undefined;
  return (
    <Page
      title={fullName(record.name)}
      caption={`Employee ${id}`}
      beside={<StatusTag status={record.status} />}
    >
      {forms.length > 0 && <Actions view={view} permitted={forms} />}
      <HistoryLinks view={view} />
      {!isToday && (
        <Alert tone="info">
          <p>
            This is the record as of {formatDate(record.asOf)}
            {knownAt && `, as it was known at ${formatMoment(knownAt, present.timeZone)}`}.{' '}
            <a href={employeePath(id)}>Show today's</a>
          </p>
        </Alert>
      )}
      {view.showsPersonalDetails && isIncomplete(factsOf(employee.entries)) && (
        <Alert tone="warning">
          <p>This record is incomplete: it has no Social Security number.</p>
        </Alert>
      )}
      {open.length > 0 && (
        <section>
          <h2>Open documents</h2>
          <Table caption="Open documents" columns={documentColumns(present)} items={open} />
        </section>
      )}
      <Sections view={view} forms={forms} side="job" />
      {view.showsPersonalDetails && (
        <section>
          <h2>Pay</h2>
          <DebtAlert employee={id} owes={view.balances.carried.owes ?? '0'} />
          <p class="list-links">
            <a href={`/pay/${encodeURIComponent(id)}`}>Payments</a>
            <a href={debtPath(id)}>Overpayments</a>
          </p>
          <Sections view={view} forms={forms} side="pay" />
        </section>
      )}
      <h2>Distributions</h2>
      <Distributions {...view} />
      {record.leaves.length > 0 && (
        <section>
          <h2>Leaves</h2>
          <ul>
            {record.leaves.map((leave) => (
              <li>{describeLeave(leave, words.tables)}</li>
            ))}
          </ul>
        </section>
      )}
      <h2>Timeline</h2>
      <EmploymentChart {...view} />
      <Filters button="Show the record then">
        <Filter name="asOf" label="As of" type="date" />
        <Filter name="knownAt" label="As known at the end of" type="date" />
      </Filters>
      <Timeline view={view} actor={actor} />
    </Page>
  );
}

export function addRecordPage(site: Site): void {
  site.get('/employees/:id', (visit) => recordPage(visit, visit.parameters.id ?? ''));
}
