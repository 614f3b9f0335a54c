import type { Actor } from '../../domain/access/users';
import { hasReject, type Message } from '../../domain/documents/messages';
import type { RosterRow } from '../../domain/mass/roster';
import { readFigures, type FiguresFile } from '../../files/mass/read-figures';
import { capRepeats } from '../../files/tabular/cap-repeats';
import { quoted } from '../../files/tabular/mask-numbers';
import { UnreadableFileError, type ImportProblem } from '../../files/tabular/table';
import type { Input } from '../../forms/fields/field';
import { demand } from '../access/actors';
import { messagesOf } from '../imports/start-import';
import { groupedBy } from '../openings/opening-edits';
import { Refusal } from '../refusal';
import type { System } from '../system';
import { correctRows, lineFieldsOf, readLine } from './correct-rows';
import { viewRoster } from './roster-view';

const rejectOfLine = (line: number | null, message: string): ImportProblem => ({
  line,
  column: null,
  severity: 'reject',
  message,
});

/** A spreadsheet drops an id's leading zeros. */
const withoutZeros = (id: string): string => id.replace(/^0+/, '');

async function readOrSayWhy(bytes: Uint8Array, form: string): Promise<FiguresFile> {
  try {
    return await readFigures(bytes, Object.keys(lineFieldsOf(form)));
  } catch (error) {
    if (!(error instanceof UnreadableFileError)) throw error;
    return { lines: [], problems: [rejectOfLine(error.line, error.message)] };
  }
}

function matched(
  form: string,
  file: FiguresFile,
  rows: RosterRow[],
): { given: Input[]; problems: ImportProblem[] } {
  const rowsOf = groupedBy(rows, ({ employee }) => withoutZeros(employee));
  const problems = [...file.problems];
  const firstLineOf = new Map<string, number>();
  const given = file.lines.map(({ line, answers }) => {
    const { employee: id = '', appointment } = answers as Record<string, string | undefined>;
    const alike = rowsOf.get(withoutZeros(id)) ?? [];
    const ids = new Set(alike.map(({ employee }) => employee));
    const [employee = id] = ids.size === 1 ? ids : [];
    const key = `${employee} ${appointment}`;
    const isOn = alike.some(
      (row) => row.employee === employee && row.appointment === (appointment ?? row.appointment),
    );
    const faults = [
      ...readLine(form, { ...answers, employee }).messages.map(({ message }) => message),
      ...(isOn || id === ''
        ? []
        : [
            `${quoted(id)}${appointment ? `, appointment ${quoted(appointment)},` : ''} is not on the roster.`,
          ]),
      ...(firstLineOf.has(key)
        ? [`Line ${firstLineOf.get(key)} is for the same row. Keep one.`]
        : []),
    ];
    firstLineOf.set(key, firstLineOf.get(key) ?? line);
    problems.push(...faults.map((fault) => rejectOfLine(line, fault)));
    return { ...answers, employee };
  });
  if (given.length === 0 && !hasReject(problems)) {
    problems.push(rejectOfLine(null, 'No line of the file has a figure, or leaves anyone out.'));
  }
  return { given, problems };
}

/** Corrects a draft's roster from a file, with all of its lines or none. It gives how many, and any remarks. */
export async function uploadFigures(
  system: System,
  actor: Actor,
  id: string,
  revision: number,
  bytes: Uint8Array,
): Promise<{ count: number; messages: Message[] }> {
  const { document, roster } = await viewRoster(system, actor, id);
  demand(actor, { to: 'revise', document });
  const { given, problems } = matched(
    document.form,
    await readOrSayWhy(bytes, document.form),
    roster.rows,
  );
  const messages = messagesOf(capRepeats(problems));
  if (hasReject(messages)) {
    throw new Refusal('edits', 'The file was rejected, and the roster is as it was.', messages);
  }
  await correctRows(system, actor, id, revision, given);
  return { count: given.length, messages };
}
