import { formatDate, type CalendarDate } from '../../domain/calendar/dates';
import { Decimal, formatCount, isZero } from '../../domain/money/decimals';
import { accountFormatProblem, accountParts, fundOf } from '../../domain/tables/accounts';
import type { ControlTables, TableName, TableRow } from '../../domain/tables/control-tables';
import { EMPLOYER_CODE } from '../../domain/tables/employer';
import type { Edit, Finding } from '../edits';
import { pathTo, type FieldSet, type Input } from '../fields/field';
import { closedCode, unusableAccount } from '../personnel/findings';
import { catchesUpInTheSamePlan } from './columns/deduction-tables';
import type { TableDefinition } from './table-definition';
import { TABLES } from './table-definitions';

export interface Values {
  table: TableName;
  code: string;
  effective: CalendarDate;
  open?: boolean;
  values: Input;
}

export function toRow({ table, code, effective, open = true, values }: Values): TableRow {
  // The columns were read by this table's own definition.
  return { table, code, effective, open, values } as unknown as TableRow;
}

function accountProblem({ code, effective }: Values, tables: ControlTables): Finding | undefined {
  const problem = accountFormatProblem(code, tables, effective);
  if (problem !== undefined) {
    return { field: 'code', message: `"${code}" is not an account: ${problem}.` };
  }
  const fund = fundOf(code, tables, effective);
  const message = `The fund ${fund} is not open on ${formatDate(effective)}. Add it to Funds first.`;
  return fund === undefined || tables.open('funds', fund, effective)
    ? undefined
    : { field: 'code', message };
}

const hasAFittingCode: Edit<Values> = {
  number: 701,
  severity: 'reject',
  check: (row, { tables }) => {
    if (tables.has(row.table, row.code)) {
      return undefined;
    }
    if (row.table === 'employer') {
      return {
        field: 'code',
        message: `This table has one row, with the code "${EMPLOYER_CODE}".`,
      };
    }
    if (row.table === 'accounts') {
      return accountProblem(row, tables);
    }
    if (row.table === 'salary-ranges') {
      const message = `There is no title "${row.code}". A range takes its title's code.`;
      return tables.has('titles', row.code) ? undefined : { field: 'code', message };
    }
    const own = TABLES[row.table].code;
    if (own !== undefined) {
      return own.fits(row.code) ? undefined : { field: 'code', message: own.rule };
    }
    const message = 'A code is up to 30 letters, digits or hyphens, with no spaces.';
    return /^[0-9A-Za-z][0-9A-Za-z._-]{0,29}$/.test(row.code)
      ? undefined
      : { field: 'code', message };
  },
};

/** Whether the employer's defaults rest on the row, on the date or at any time after it. */
function isADefault({ table, code, effective }: Values, tables: ControlTables): boolean {
  const changes = tables.versions('employer', EMPLOYER_CODE).map((version) => version.effective);
  return [effective, ...changes.filter((date) => date > effective)].some((date) => {
    const { account, department, title } = tables.employer(date);
    const defaults: Partial<Record<TableName, string>> = {
      accounts: account,
      funds: fundOf(account, tables, date),
      departments: department,
      titles: title,
    };
    return defaults[table] === code;
  });
}

const keepsTheDefaultsOpen: Edit<Values> = {
  number: 702,
  severity: 'reject',
  check: (row, { tables }) => {
    const { table, open } = row;
    const isDefault = isADefault(row, tables);
    const message = isDefault
      ? "The employer's defaults use this. Choose another in the Employer table first."
      : "The employer's row cannot be closed.";
    return open === false && (isDefault || table === 'employer')
      ? { field: 'open', message }
      : undefined;
  },
};

function closedCodesIn(
  fields: FieldSet,
  values: Input,
  path: string,
  effective: CalendarDate,
  tables: ControlTables,
): Finding[] {
  return Object.entries(fields).flatMap(([column, { shape, label }]) => {
    const [value, field] = [values[column], pathTo(path, column)];
    if (shape.kind === 'list' && Array.isArray(value)) {
      return (value as Input[]).flatMap((item, line) =>
        closedCodesIn(shape.fields, item, pathTo(field, line), effective, tables),
      );
    }
    if (shape.kind !== 'value' || shape.control.type !== 'code' || typeof value !== 'string') {
      return [];
    }
    const { table } = shape.control;
    const finding =
      table === 'accounts'
        ? unusableAccount(field, value, effective, tables)
        : closedCode({ field, table, value, noun: label.toLowerCase() }, effective, tables);
    return finding ?? [];
  });
}

const refersToOpenCodes: Edit<Values> = {
  number: 703,
  severity: 'reject',
  check: ({ table, effective, values }, { tables }) =>
    closedCodesIn(TABLES[table].columns, values, 'values', effective, tables),
};

const hasItsOwnPosition: Edit<Values> = {
  number: 704,
  severity: 'reject',
  check: ({ table, code, effective, open, values }, { tables }) => {
    if (table !== 'account-parts' || open === false) {
      return undefined;
    }
    return accountParts(tables, effective)
      .filter((part) => part.code !== code && part.values.position === values.position)
      .map((part) => ({
        field: 'values.position',
        message: `"${part.values.name}" has that position. Move or close it first.`,
      }));
  },
};

const comesAfterLaterVersions: Edit<Values> = {
  number: 705,
  severity: 'warning',
  check: ({ table, code, effective }, { tables }) =>
    tables
      .versions(table, code)
      .filter((version) => version.effective > effective)
      .map((version) => ({
        field: 'effective',
        message: `The row already changes on ${formatDate(version.effective)}, so this holds only until then.`,
      })),
};

const keepsNewerVersions: Edit<Values> = {
  number: 706,
  severity: 'warning',
  check: ({ table, code }, { tables, basis }) =>
    tables
      .versions(table, code)
      .slice(basis)
      .slice(-1)
      .map(({ values, effective }) => ({
        field: 'code',
        message:
          `The table has a row ${code} that you may not have seen: "${values.name}", from ` +
          `${formatDate(effective)}. This would replace it. Check which is right.`,
      })),
};

const keepsAccountsWellFormed: Edit<Values> = {
  number: 707,
  severity: 'warning',
  check: (row, { tables }) => {
    if (row.table !== 'account-parts') {
      return undefined;
    }
    const after = tables.with([toRow(row)]);
    const misfits = tables
      .openRows('accounts', row.effective)
      .filter(({ code }) => accountFormatProblem(code, tables, row.effective) === undefined)
      .filter(({ code }) => accountFormatProblem(code, after, row.effective) !== undefined);
    const message =
      `${formatCount(misfits.length, 'open account')}, such as ${misfits[0]?.code}, would no ` +
      'longer fit the parts. Check the change, then add accounts in the new form.';
    return misfits.length === 0 ? undefined : { field: 'values', message };
  },
};

const sharesOnlyPartPay: Edit<Values> = {
  number: 708,
  severity: 'reject',
  check: ({ table, values: { pay, share } }) => {
    if (table !== 'leave-types' || typeof share !== 'string') {
      return undefined;
    }
    const isPart = pay === 'part' && !isZero(share) && new Decimal(share).lt(1);
    const message =
      'A share is for part pay, above 0% and below 100%. Change it or leave it blank.';
    return isPart ? undefined : { field: 'values.share', message };
  },
};

const hasAgreeingColumns: Edit<Values> = {
  number: 709,
  severity: 'reject',
  check: ({ table, values }) => {
    // The columns were read by this table's own definition.
    const { problems } = TABLES[table] as unknown as TableDefinition<Input>;
    return Object.entries(problems?.(values) ?? {}).flatMap(([column, message]) =>
      message ? { field: `values.${column}`, message } : [],
    );
  },
};

export const TABLE_EDITS = [
  hasAFittingCode,
  keepsTheDefaultsOpen,
  refersToOpenCodes,
  hasItsOwnPosition,
  comesAfterLaterVersions,
  keepsNewerVersions,
  keepsAccountsWellFormed,
  sharesOnlyPartPay,
  hasAgreeingColumns,
  catchesUpInTheSamePlan,
];
