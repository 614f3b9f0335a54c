import { RESCIND, type Document, type Staging } from '../../domain/documents/document';
import { obstacles, type Message } from '../../domain/documents/messages';
import {
  isWritten,
  peopleOn,
  rowsMissed,
  rowsOutOfDate,
  type RosterRow,
} from '../../domain/mass/roster';
import { formatCount } from '../../domain/money/decimals';
import { describeActionCodes } from '../../domain/record/codes';
import type { Employee, Entry } from '../../domain/record/facts';
import { runEdits, type Context } from '../../forms/edits';
import { massActionOf } from '../../forms/mass/mass-forms';
import { isStillAsReviewed, isWrittenAlone, missesNobody } from '../../forms/mass/roster-edits';
import { workOutRows } from '../../forms/mass/work-out-rows';
import { markCommitted } from '../documents/commit';
import { loadContext } from '../documents/examine';
import { stageAndPublish, stampOf, type EntryWriter, type People } from '../imports/stage-entries';
import { groupedBy, PEOPLE_IN_A_BATCH } from '../openings/opening-edits';
import { markRescinded } from '../rescind/mark-rescinded';
import { presentOf, type System } from '../system';
import { drawingOf, drawRoster, findTarget, type Drawing } from './drawing';
import { readRoster } from './stored-roster';

type Checked = { problems: Message[] } | { drawing: Drawing; context: Context };

/** Runs the answers' edits on the latest tables. The day is that of submission, as for any form. */
async function checkAnswers(system: System, document: Document): Promise<Checked> {
  const { today, tables } = await presentOf(system);
  const context = await loadContext(system, document, {
    today: document.submittedOn ?? today,
    tables,
  });
  const { messages, values } = massActionOf(document.form).examine(document.fields, context);
  const found = await findTarget(system.store, document.form, values, context);
  const problems = obstacles([...messages, ...found.messages], document.acceptedWarnings);
  return problems.length > 0
    ? { problems }
    : { context, drawing: await drawingOf(system, document, values, context, found.target) };
}

function entryOf(
  document: Document,
  { action, target }: Drawing,
  { entries }: Employee,
  rows: RosterRow[],
): Entry {
  const stamp = stampOf(document, entries);
  // On one person's record it is a rescind like any other.
  return target
    ? { ...stamp, form: RESCIND, actionCodes: [], facts: [], rescinds: target.id }
    : {
        ...stamp,
        actionCodes: action.actionCode ? [action.actionCode] : [],
        facts: rows.flatMap(({ facts }) => facts),
      };
}

/** Stages the rows as they were reviewed, if the latest records still give exactly those. */
async function stagePeople(
  system: System,
  document: Document,
  { batch }: Staging,
  people: People<RosterRow>,
): Promise<Message[]> {
  const checked = await checkAnswers(system, document);
  if ('problems' in checked) {
    return checked.problems;
  }
  const { drawing, context } = checked;
  const { employees } = system.store;
  const written = people.flatMap(([, rows]) => rows.filter(isWritten));
  const records = await employees.findMany(peopleOn(written));
  const now = workOutRows(drawing.action, drawing.values, records.values(), drawing.setting);
  const problems = runEdits([isStillAsReviewed], rowsOutOfDate(written, now), context);
  if (problems.length > 0 || records.size === 0) {
    return problems;
  }
  const rowsOf = groupedBy(written, ({ employee }) => employee);
  const entries = [...records].map(([id, record]): [string, Entry] => [
    id,
    entryOf(document, drawing, record, rowsOf.get(id) ?? []),
  ]);
  const rival = await employees.stagedEntries.stage(batch, new Map(entries));
  return rival === undefined ? [] : runEdits([isWrittenAlone], rival, context);
}

/** Called once the entries are published, so whoever the answers still select has been passed over. */
async function finish(system: System, document: Document, rows: RosterRow[]): Promise<Document> {
  const checked = await checkAnswers(system, document);
  if ('problems' in checked) {
    throw new Error(`The answers of ${document.id} failed edits that they had just passed.`);
  }
  const { drawing, context } = checked;
  const { action, target, values } = drawing;
  const written = rows.filter(isWritten);
  const everyone = target ? { ...drawing, values: { ...values, employees: undefined } } : drawing;
  const now = await drawRoster(system.store, everyone);
  const [missed] = target ? [] : runEdits([missesNobody], rowsMissed(rows, now), context);
  const notes = [
    action.actionCode && `Action ${describeActionCodes([action.actionCode])}.`,
    `Changed ${formatCount(peopleOn(written).length, 'person', 'people')}.`,
    missed?.message,
    target &&
      (now.length === 0
        ? await markRescinded(system, target.id, document)
        : `${target.id} still stands for ${formatCount(now.length, 'person', 'people')}.`),
  ];
  return markCommitted(system, document, notes.filter(Boolean).join(' '), written);
}

/** Writes an approved mass action, whole or not at all. */
export async function commitRoster(
  system: System,
  id: string,
  signal?: AbortSignal,
): Promise<void> {
  const rows = await readRoster(system.store, id);
  const writer: EntryWriter<RosterRow> = {
    people: [...groupedBy(rows, ({ employee }) => employee)],
    peopleInABatch: system.settings.batchSize ?? PEOPLE_IN_A_BATCH,
    stage: (document, seen, people) => stagePeople(system, document, seen, people),
    finish: (document) => finish(system, document, rows),
  };
  await stageAndPublish(system, id, writer, signal);
}
