import { Decimal } from '../../domain/money/decimals';
import type { Input } from '../../forms/fields/field';
import { looseKey } from '../tabular/cell-text';
import { decimalMarkOf, readNumber } from '../tabular/column-numbers';
import { quoted } from '../tabular/mask-numbers';
import { readTable } from '../tabular/read-table';
import { UnreadableFileError, type ImportProblem, type Table } from '../tabular/table';

/** For each field of an individual line, the headings that it goes by. */
const HEADINGS: Record<string, string[]> = {
  employee: ['Employee id', 'Employee', 'Id', 'Emp id', 'Employee number', 'Emplid'],
  appointment: ['Appointment', 'Appt'],
  percent: [
    'Percent',
    'Rise',
    'Raise',
    'Increase',
    'Merit',
    'Merit percent',
    'Percent increase',
    'Reduction',
    ...['%', 'Rise %', 'Raise %', 'Increase %', '% increase', 'Merit %'],
  ],
  annualRate: ['New annual rate', 'Annual rate', 'New salary', 'New annual salary'],
  hourlyRate: ['New hourly rate', 'Hourly rate'],
  amount: ['New amount', 'Amount', 'Monthly amount'],
  account: ['New account', 'Account'],
  leaveOut: ['Leave out', 'Exclude'],
};

const FIGURES = ['percent', 'annualRate', 'hourlyRate', 'amount'];
const NAMING = ['employee', 'appointment'];

export interface FiguresFile {
  /** Those with a figure or a mark, as the answers of an individual line. */
  lines: { line: number; answers: Input }[];
  problems: ImportProblem[];
}

export const headingOf = (field: string): string => HEADINGS[field]?.[0] ?? field;

type CellReading = { answer: string | boolean | undefined } | { fault: string };

function readMark(cell: string): CellReading {
  if (/^(y|yes|x|true|1)$/i.test(cell)) {
    return { answer: true };
  }
  return /^(n|no|false|0)$/i.test(cell) ? { answer: undefined } : { fault: 'must be yes or no' };
}

/** Percents without a sign are fractions, as a spreadsheet stores them, unless one is 1 or more. */
function figureReader(field: string, column: string[]): (cell: string) => CellReading {
  const bare = (cell: string): string => (field === 'percent' ? cell.replace(/\s*%$/, '') : cell);
  const mark = decimalMarkOf(column.map(bare));
  const arePercents = column.some((cell) => {
    const reading = cell === bare(cell) ? readNumber(cell, mark) : undefined;
    return reading?.kind === 'number' && new Decimal(reading.value).gte(1);
  });
  return (cell) => {
    const reading = readNumber(bare(cell), mark);
    if (reading.kind !== 'number') {
      const example = field === 'percent' ? '3.5%' : '1234.50';
      return { fault: `must be a number that is not negative, written like ${example}` };
    }
    const hasSign = field === 'percent' && (arePercents || cell !== bare(cell));
    return { answer: reading.value + (hasSign ? '%' : '') };
  };
}

function readerOf(field: string, column: string[]): (cell: string) => CellReading {
  if (FIGURES.includes(field)) {
    return figureReader(field, column.filter(Boolean));
  }
  // A program that takes an id for a number writes it as 12.0.
  return field === 'leaveOut'
    ? readMark
    : (cell): CellReading => ({ answer: cell.replace(/^(\d+)\.0+$/, '$1') });
}

/** From each field to its column. Of two that could be it, only a heading of its own name decides. */
function columnsOf({ headings, headerLine }: Table, fields: string[]): Map<string, number> {
  const columns = new Map<string, number>();
  for (const field of fields) {
    const names = (HEADINGS[field] ?? []).map(looseKey);
    const fitting = headings.filter((heading) => names.includes(looseKey(heading)));
    const chosen =
      fitting.length > 1 ? fitting.filter((heading) => looseKey(heading) === names[0]) : fitting;
    if (fitting.length > 1 && chosen.length !== 1) {
      throw new UnreadableFileError(
        `The columns ${fitting.map(quoted).join(' and ')} could both be "${headingOf(field)}". Keep one.`,
        headerLine,
      );
    }
    if (chosen[0] !== undefined) columns.set(field, headings.indexOf(chosen[0]));
  }
  const figures = fields.filter((field) => !NAMING.includes(field));
  if (!columns.has('employee') || !figures.some((field) => columns.has(field))) {
    const others = figures.map((field) => `"${headingOf(field)}"`).join(', ');
    throw new UnreadableFileError(
      `The file needs a column "${headingOf('employee')}", and one of these: ${others}.`,
      headerLine,
    );
  }
  return columns;
}

/**
 * Individual lines of a mass action, from a CSV or XLSX file. Other columns are passed over, so an
 * exported roster with a column added will do.
 * @throws UnreadableFileError
 */
export async function readFigures(bytes: Uint8Array, fields: string[]): Promise<FiguresFile> {
  const known = new Set(fields.flatMap((field) => HEADINGS[field] ?? []).map(looseKey));
  const table = await readTable(bytes, (heading) => known.has(looseKey(heading)));
  const problems = [...table.problems];
  const columns = [...columnsOf(table, fields)].map(([field, position]) => ({
    field,
    position,
    read: readerOf(
      field,
      table.rows.map(({ cells }) => cells[position] ?? ''),
    ),
  }));
  const lines = table.rows.flatMap(({ line, cells }) => {
    const answers: Input = {};
    for (const { field, position, read } of columns) {
      const [cell = '', column = ''] = [cells[position], table.headings[position]];
      const reading = cell === '' ? { answer: undefined } : read(cell);
      if ('fault' in reading) {
        problems.push({
          line,
          column,
          severity: 'reject',
          message: `${column} ${reading.fault}, and is ${quoted(cell)}.`,
        });
      } else if (reading.answer !== undefined) {
        answers[field] = reading.answer;
      }
    }
    return Object.keys(answers).every((field) => NAMING.includes(field)) ? [] : [{ line, answers }];
  });
  return { lines, problems };
}
