import type { VNode } from 'preact';
import { academicYearOn } from '../../../domain/academic/terms';
import { formatDate } from '../../../domain/calendar/dates';
import { formatCount } from '../../../domain/money/decimals';
import { formatPeriod } from '../../../domain/pay/periods';
import { fullName } from '../../../domain/record/names';
import { REVIEW_DATE_NAMES, REVIEW_DATES } from '../../../domain/record/review-dates';
import type { Form } from '../../../forms/form';
import { academicService } from '../../../forms/leaves/academic-service';
import { academicSettlement } from '../../../forms/leaves/academic-settlement';
import { leaveExtension, leaveReturn } from '../../../forms/leaves/leave-changes';
import { reviewDates } from '../../../forms/leaves/review-dates';
import { sabbaticalCredit } from '../../../forms/leaves/sabbatical-credit';
import { serviceBasis } from '../../../forms/leaves/service-basis';
import { describeReckoning, reckoningListings } from '../../../forms/leaves/settling';
import { summerSalary } from '../../../forms/leaves/summer-salary';
import { leave } from '../../../forms/personnel/leave';
import { shown } from '../../../forms/record-line';
import { readLeaves, type LeavesView } from '../../../operations/employees/leaves';
import { FiguresTable } from '../../components/figures-table';
import { Alert, StatusTag } from '../../components/notices';
import { Page } from '../../components/page';
import { Filter, Filters } from '../../components/table';
import type { Site } from '../../web/site';
import { employeePath, type Visit } from '../../web/visit';
import { formPath, formsFor } from '../employees/sections';
import { InlineParticulars } from '../history/history-frame';
import { titleOfLeavesPage } from './leave-parts';
import {
  Credit,
  Distributions,
  DocumentNumber,
  Leaves,
  ServiceCounts,
  Summers,
} from './leave-tables';

interface Shown {
  standing: LeavesView;
  /** Those that the reader may start. */
  permitted: Form[];
}

function FormLinks({ standing, permitted, forms }: Shown & { forms: Form[] }): VNode {
  const links = forms
    .filter((form) => permitted.includes(form))
    .map((form) => <a href={formPath(form, standing.view.employee.id)}>{form.title}</a>);
  return <>{links.length > 0 && <p class="list-links">{links}</p>}</>;
}

function AcademicParts(properties: Shown): VNode {
  const { standing } = properties;
  return (
    <>
      <h2>Sabbatical credit</h2>
      <Credit {...standing} />
      <FormLinks {...properties} forms={[sabbaticalCredit]} />
      <h2>Service counts</h2>
      <ServiceCounts {...standing} />
      <FormLinks {...properties} forms={[academicService, serviceBasis]} />
      {standing.distributions.length > 0 && (
        <>
          <h2>Distributions, with each sabbatical</h2>
          <Distributions {...standing} />
        </>
      )}
      <h2>Summer salary</h2>
      {standing.summers.length > 0 ? (
        <Summers {...standing} />
      ) : (
        <p class="empty">None is on record.</p>
      )}
      <FormLinks {...properties} forms={[summerSalary]} />
      {standing.settled.map(({ settlement, reckoning, document }) => (
        <section>
          <h2>Settlement of {formatPeriod(academicYearOn(settlement.effective))}</h2>
          <p>
            {describeReckoning(reckoning)} It was filed in <DocumentNumber document={document} />.
          </p>
          {reckoningListings(settlement, reckoning).map((listing) => (
            <FiguresTable {...listing} />
          ))}
        </section>
      ))}
    </>
  );
}

async function leavesPage({ system, actor, parameters, query }: Visit): Promise<VNode> {
  const standing = await readLeaves(system, actor, parameters.id ?? '', { asOf: query.asOf });
  const { view, isAcademic, credit, leaves, unsettled } = standing;
  const { employee, record } = view;
  const properties = { standing, permitted: formsFor(actor, view) };
  const caption = (
    <a href={employeePath(employee.id)}>
      <bdi>{fullName(record.name)}</bdi>, employee {employee.id}
    </a>
  );
  return (
    <Page
      title={titleOfLeavesPage(isAcademic)}
      caption={caption}
      beside={<StatusTag status={record.status} />}
    >
      <InlineParticulars
        lines={[
          ['As of', formatDate(record.asOf)],
          ...REVIEW_DATE_NAMES.map((name): [string, string] => [
            REVIEW_DATES[name],
            shown(standing[name], formatDate),
          ]),
          [
            'Sabbatical credit',
            shown(credit.at(-1), ({ balance }) => formatCount(balance, 'credit')),
          ],
        ]}
      />
      {unsettled.map(({ number, lastDay }) => (
        <Alert tone="warning">
          <p>
            Appointment {number} is paid 9/12 and ends in mid-year, on {shown(lastDay, formatDate)}.
            Its year has not been settled.
          </p>
          <FormLinks {...properties} forms={[academicSettlement]} />
        </Alert>
      ))}
      <Filters>
        <Filter
          name="asOf"
          label="As of"
          type="date"
          meaning="The day through which credit and service are counted. A day to come shows what they will be if nothing changes."
        />
      </Filters>
      <h2>Leaves of absence</h2>
      <Leaves {...standing} />
      <FormLinks
        {...properties}
        forms={[leave, ...(leaves.length > 0 ? [leaveExtension, leaveReturn] : []), reviewDates]}
      />
      {isAcademic && <AcademicParts {...properties} />}
    </Page>
  );
}

export function addLeavesPage(site: Site): void {
  site.get('/employees/:id/leaves', leavesPage);
}
