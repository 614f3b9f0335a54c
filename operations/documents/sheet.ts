import { formatDate } from '../../domain/calendar/dates';
import { formatMoment } from '../../domain/calendar/instants';
import {
  describeSigner,
  isWithReviewers,
  LOG_EVENTS,
  NOTICE_STATES,
  RESCIND,
  STAGES,
} from '../../domain/documents/document';
import { SEVERITIES } from '../../domain/documents/messages';
import { describeActionCodes } from '../../domain/record/codes';
import { describeHolders, type Holders } from '../../domain/review/holders';
import type { Sheet } from '../../files/pdf/render-sheet';
import { coverageEventIn } from '../../forms/comparison';
import { namesOf } from '../review/addressing';
import type { Present } from '../system';
import type { DocumentView } from './view';

function laterHolders({ next }: Holders): string[] {
  return next === undefined ? [] : [describeHolders(next), ...laterHolders(next)];
}

/** Where the document stands, as labels and values. Its page and its PDF both show them. */
export function particularsOf(view: DocumentView, { today, tables }: Present): [string, string][] {
  const { document, holders, actionCodes } = view;
  const { subject, employee, department, effective } = document;
  const event = coverageEventIn(view.comparison);
  const particulars: Record<string, string | undefined> = {
    For: employee === undefined ? subject : `${subject} (${employee})`,
    Department: department && tables.describe('departments', department, today),
    Effective: effective && formatDate(effective),
    Action: describeActionCodes(actionCodes),
    Event: event.length > 0 ? `A change in ${event.map(({ label }) => label).join(', ')}` : '',
    [document.form === RESCIND ? 'Rescinds' : 'Corrects']:
      document.rescinds && `${view.undoes} ${document.rescinds}`,
    'Rescinded by': document.rescindedBy,
    'Prepared by': document.author.name,
    [isWithReviewers(document) ? 'Now with' : 'Will go to']: holders && describeHolders(holders),
    Then: holders && laterHolders(holders).join('; then '),
    Urgent: document.urgent ? 'Yes' : '',
    'Review due': document.wait && isWithReviewers(document) ? formatDate(document.wait.due) : '',
    Notice: document.state === 'committed' ? document.notice && NOTICE_STATES[document.notice] : '',
    'Copies to': namesOf(document.copies),
    Revision: String(document.revision),
  };
  return Object.entries(particulars).flatMap(([label, value]) => (value ? [[label, value]] : []));
}

export function sheetOf(view: DocumentView, present: Present): Sheet {
  const { document, form, stage, comparison, answers } = view;
  const { now, today, timeZone, tables } = present;
  const sections: Sheet['sections'] = [
    { heading: 'Document', widths: [1, 3], rows: particularsOf(view, present) },
    {
      heading: comparison ? `Before and after, on ${formatDate(comparison.date)}` : '',
      columns: ['Part', 'Item', 'Before', 'After'],
      widths: [2, 2, 3, 3],
      rows: (comparison?.differences ?? []).map((each) => [
        each.section,
        each.label,
        each.before,
        each.after,
      ]),
    },
    {
      heading: 'As entered',
      widths: [1, 2],
      rows: answers.map(({ label, value }) => [label, value]),
    },
    ...view.listings,
    {
      heading: 'Messages',
      columns: ['Number', 'Severity', 'Message'],
      widths: [2, 3, 13],
      rows: document.messages.map((each) => [
        `${each.number}`,
        SEVERITIES[each.severity],
        each.message,
      ]),
    },
    {
      heading: 'Attachments',
      columns: ['File', 'Attached by'],
      widths: [2, 1],
      rows: (document.attachments ?? []).map(({ name, by }) => [name, by.name]),
    },
    {
      heading: 'Route log',
      columns: ['When', 'What', 'Who', 'Remarks'],
      widths: [4, 3, 3, 6],
      rows: document.log.map((entry) => [
        formatMoment(entry.at, timeZone),
        LOG_EVENTS[entry.event],
        describeSigner(entry) ?? 'PPS',
        [entry.comment, entry.note].filter(Boolean).join('\n'),
      ]),
    },
  ];
  return {
    title: `${form.title} ${document.id}`,
    subtitle: `${tables.employer(today).name} · ${STAGES[stage]}`,
    footer: `${document.id}, printed ${formatMoment(now, timeZone)}`,
    madeAt: now,
    sections: sections.filter(({ rows }) => rows.length > 0),
  };
}
