import type { ComponentChildren, VNode } from 'preact';
import { DATE_FORMAT } from '../../forms/help/formats';
import type { Page } from '../../operations/paging';
import { useVisit, withQuery } from '../web/visit';
import { DateInput } from './date-input';
import { HelpLink } from './help-link';
import { Hidden } from './post-form';
import { ValueText } from './value-text';

export interface Column<Item> {
  heading: string;
  /** What an export holds, and what the page shows unless there is a `cell`. */
  text: (item: Item) => string;
  cell?: (item: Item) => ComponentChildren;
  /** Short enough to stay on one line. */
  unbroken?: boolean;
  /** A number, set flush right. */
  figure?: boolean;
  /** The `sort` values that order by this column, ascending and then descending. */
  sorts?: [string, string?];
}

interface TableProperties<Item> {
  caption: string;
  columns: Column<Item>[];
  items: Item[];
  empty?: string;
  /** The present order. Without it, the headings do not sort. */
  sort?: string;
}

function Heading<Item>({ column, sort }: { column: Column<Item>; sort?: string }): VNode {
  const { request, query } = useVisit();
  const { heading, sorts } = column;
  if (sorts === undefined || sort === undefined) {
    return (
      <th scope="col" class={column.figure ? 'figure' : undefined}>
        {heading}
      </th>
    );
  }
  const [ascending, descending = ascending] = sorts;
  const direction =
    sort === ascending ? 'ascending' : sort === descending ? 'descending' : undefined;
  const next = sort === ascending ? descending : ascending;
  return (
    <th scope="col" aria-sort={direction}>
      <a href={withQuery(request.path, { ...query, cursor: undefined, sort: next })}>{heading}</a>
    </th>
  );
}

export function Table<Item>({
  caption,
  columns,
  items,
  empty,
  sort,
}: TableProperties<Item>): VNode {
  if (items.length === 0) {
    return <p class="empty">{empty ?? 'Nothing to show.'}</p>;
  }
  return (
    <table class="list">
      <caption class="usa-sr-only">{caption}</caption>
      <thead>
        <tr>
          {columns.map((column) => (
            <Heading column={column} sort={sort} />
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item) => (
          <tr>
            {columns.map(({ heading, text, cell = text, unbroken, figure }) => (
              <td
                data-label={heading}
                class={figure ? 'figure' : unbroken ? 'unbroken' : undefined}
              >
                {cell(item)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function PagedTable<Item>(
  properties: Omit<TableProperties<Item>, 'items'> & { page: Page<Item> },
): VNode {
  const { request, query } = useVisit();
  const { items, next } = properties.page;
  const link = (changes: Record<string, string | undefined>): string =>
    withQuery(request.path, { ...query, cursor: undefined, ...changes });
  return (
    <>
      <Table {...properties} items={items} />
      <p class="list-links">
        {query.cursor && <a href={link({})}>First page</a>}
        {next && <a href={link({ cursor: next })}>Next page</a>}
        {items.length > 0 && <a href={link({ format: 'csv' })}>Export as CSV</a>}
      </p>
    </>
  );
}

export function Filters({
  button = 'Show',
  children,
}: {
  button?: string;
  children: ComponentChildren;
}): VNode {
  const { request, query } = useVisit();
  return (
    <form class="filters" action={request.path}>
      <Hidden values={{ sort: query.sort }} />
      {children}
      <button class="usa-button usa-button--outline">{button}</button>
    </form>
  );
}

interface FilterProperties {
  name: string;
  label: string;
  /** What its help says. Either name will do, as a filter shows no hint. */
  meaning?: string;
  help?: string;
  type?: 'search' | 'date';
  /** Makes it a choice, in this order. */
  options?: [value: string, label: string][];
  any?: string;
  /** In place of the address's, with an `id` if another filter has the same name. */
  value?: string;
  id?: string;
}

function FilterInput(properties: FilterProperties & { id: string }): VNode {
  const { id, name, label, type = 'search', options, any = 'Any' } = properties;
  const { query } = useVisit();
  const value = properties.value ?? query[name] ?? '';
  if (type === 'date') {
    return <DateInput {...{ id, name, label, value }} />;
  }
  return options === undefined ? (
    <input class="usa-input" id={id} name={name} type={type} value={value} />
  ) : (
    <select class="usa-select" id={id} name={name}>
      <option value="">{any}</option>
      {options.map(([option, text]) => (
        <option value={option} selected={option === value}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Filter(properties: FilterProperties): VNode {
  const { name, label, type, options, id = `filter-${name}` } = properties;
  const format = options ? 'One of its list.' : type === 'date' ? DATE_FORMAT : 'Text.';
  return (
    <div data-helped>
      <label for={id}>{label}</label>
      <HelpLink {...properties} format={format} />
      <FilterInput {...properties} id={id} />
    </div>
  );
}

export function Particulars({ lines }: { lines: [string, ComponentChildren][] }): VNode {
  return (
    <dl class="particulars">
      {lines.map(([label, value]) => (
        <div>
          <dt>{label}</dt>
          <dd>{typeof value === 'string' ? <ValueText text={value} /> : value}</dd>
        </div>
      ))}
    </dl>
  );
}
