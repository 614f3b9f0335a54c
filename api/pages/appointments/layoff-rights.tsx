import { may } from '../../../domain/access/access';
import type { Actor } from '../../../domain/access/users';
import { formatDate } from '../../../domain/calendar/dates';
import { formatPercent } from '../../../domain/money/decimals';
import { isSuspended, RIGHT_NAMES, RIGHTS, type RightName } from '../../../domain/record/layoffs';
import { listRightsHolders, type RightsHolder } from '../../../operations/employees/layoff-rights';
import type { Present } from '../../../operations/system';
import { Page } from '../../components/page';
import { Filter, Filters, PagedTable, type Column } from '../../components/table';
import { optionsOf } from '../../components/value-input';
import { showList } from '../../web/list';
import type { Reply, Site } from '../../web/site';
import { employeePath, withQuery, type Visit } from '../../web/visit';

export const LAYOFF_RIGHTS_PATH = '/layoffs';

function standingOf(holder: RightsHolder, name: RightName): string {
  const right = holder[name];
  if (right === undefined) {
    return 'None';
  }
  const [begin, end] = [right.begin, right.end].map(formatDate);
  const span = right.begin > holder.asOf ? `From ${begin} through ${end}` : `Through ${end}`;
  const resumes = isSuspended(right, holder.asOf) ? right.suspension?.end : undefined;
  return resumes === undefined ? span : `${span}; suspended through ${formatDate(resumes)}`;
}

function columnsOf({ tables, today }: Present, actor: Actor): Column<RightsHolder>[] {
  const mayRecall = ({ recall, department, isReadable }: RightsHolder): boolean =>
    recall !== undefined && isReadable && may(actor, { to: 'prepare', department });
  return [
    {
      heading: 'Name',
      text: ({ name }) => name,
      cell: ({ employee, name, isReadable }) =>
        isReadable ? <a href={employeePath(employee)}>{name}</a> : name,
    },
    { heading: 'Id', text: ({ employee }) => employee, unbroken: true },
    { heading: 'Title', text: ({ title }) => tables.nameOf('titles', title, today) ?? title },
    {
      heading: 'Department',
      text: ({ department }) => tables.nameOf('departments', department, today) ?? department,
    },
    {
      heading: 'Laid off',
      text: ({ begin }) => begin,
      cell: ({ begin }) => formatDate(begin),
      unbroken: true,
    },
    { heading: 'Time lost', text: ({ percent }) => formatPercent(percent), figure: true },
    ...RIGHTS.map((right): Column<RightsHolder> => ({
      heading: RIGHT_NAMES[right],
      text: (holder) => standingOf(holder, right),
      cell: (holder) => (
        <span>
          {standingOf(holder, right)}
          {right === 'recall' && mayRecall(holder) && (
            <>
              <br />
              <a href={withQuery('/forms/recall', { employee: holder.employee, code: holder.job })}>
                Recall<span class="usa-sr-only"> {holder.name}</span>
              </a>
            </>
          )}
        </span>
      ),
    })),
  ];
}

function rightsPage(visit: Visit): Promise<Reply> {
  const { system, actor, query, present } = visit;
  const { tables, today } = present;
  const search = { department: query.department, title: query.title, asOf: query.asOf };
  const departments = optionsOf(tables, 'departments', today).filter(([department]) =>
    may(actor, { to: 'read-costs', departments: [department] }),
  );
  const columns = columnsOf(present, actor);
  return showList(
    visit,
    {
      name: 'layoff-rights',
      columns,
      fetch: (page) => listRightsHolders(system, actor, { ...search, ...page }),
    },
    (page) => (
      <Page title="Layoff rights" caption="Who comes first when a job opens">
        <p>
          Recall is to the same title in the same department. Preferential rehire is to that title
          anywhere, and to the department's titles whose range is no higher.
        </p>
        <Filters>
          <Filter
            name="department"
            label="Department"
            meaning="The department that laid the person off."
            options={departments}
          />
          <Filter
            name="title"
            label="Title"
            meaning="The title that the person was laid off from."
            options={optionsOf(tables, 'titles', today)}
          />
          <Filter
            name="asOf"
            label="As of"
            meaning="The day on which the rights are held. Blank is today."
            type="date"
          />
        </Filters>
        <PagedTable
          caption="Holders of layoff rights"
          columns={columns}
          page={page}
          empty="Nobody whose record you may see holds such rights."
        />
      </Page>
    ),
  );
}

export function addLayoffRights(site: Site): void {
  site.get(LAYOFF_RIGHTS_PATH, rightsPage);
}
