import type { ComponentChildren, VNode } from 'preact';
import { may } from '../../../domain/access/access';
import { formatDate } from '../../../domain/calendar/dates';
import { formatCount } from '../../../domain/money/decimals';
import type { TableName } from '../../../domain/tables/control-tables';
import type { Field } from '../../../forms/fields/field';
import { fieldAt, meaningOn } from '../../../forms/help/field-help';
import { formatOf } from '../../../forms/help/formats';
import { topicOf } from '../../../forms/help/topics';
import { isTableName } from '../../../forms/tables/table-definitions';
import { areaOf } from '../../../operations/documents/headings';
import { validCodes, type ValidCode } from '../../../operations/help/valid-codes';
import { Refusal } from '../../../operations/refusal';
import { dateTypedIn, NOT_A_DATE } from '../../web/dates';
import { explainedPath, FIELD_HELP_PATH, unsealHelp, type FieldHelp } from '../../web/help-links';
import type { Reply, Site } from '../../web/site';
import type { OpenVisit, Visit } from '../../web/visit';
import { explainedNamed } from './form-help-page';
import { HelpPage } from './help-page';

const MOST_CODES = 200;

interface Codes {
  codes: ValidCode[];
  note: string;
}

interface Shown extends FieldHelp {
  caption?: ComponentChildren;
  need?: string;
  options?: Readonly<Record<string, string>>;
}

function codesOfTable({ present: { tables, today }, query }: OpenVisit, table: TableName): Codes {
  const date = dateTypedIn('asOf', query.asOf ?? '', today) ?? today;
  const all = validCodes(tables, table, date, query.q);
  const found = `${formatCount(all.length, 'code')} open on ${formatDate(date)}`;
  const more = all.length > MOST_CODES ? ` The first ${MOST_CODES} are listed.` : '';
  return {
    codes: all.slice(0, MOST_CODES),
    note: `${found}${query.q ? ' found' : ''}.${more}`,
  };
}

function CodeList({ codes, note, source }: Codes & { source: 'table' | 'list' }): VNode {
  return (
    <section data-codes={source}>
      <h2>Valid codes</h2>
      {note && <p class="quiet">{note}</p>}
      <ul>
        {codes.map(({ code, text }) => (
          <li>
            {text} {!text.includes(code) && <code>{code}</code>}
          </li>
        ))}
      </ul>
    </section>
  );
}

function showField(visit: OpenVisit, shown: Shown): Reply {
  const { label, meaning, hint, format, need, table, options, caption, topic } = shown;
  const ofTable = isTableName(table) ? codesOfTable(visit, table) : undefined;
  if (visit.query.as === 'json') {
    return void visit.response.json(ofTable ?? { codes: [], note: '' });
  }
  const listed = Object.entries(options ?? {}).map(([code, text]) => ({ code, text }));
  const lines = { Meaning: meaning, Note: hint, Format: format, Needed: need };
  return (
    <HelpPage title={label} caption={caption} topic={topic}>
      <dl class="terms">
        {Object.entries(lines)
          .filter(([, words]) => words)
          .map(([heading, words]) => (
            <div>
              <dt>{heading}</dt>
              <dd>{words}</dd>
            </div>
          ))}
      </dl>
      {ofTable && <CodeList {...ofTable} source="table" />}
      {options && <CodeList codes={listed} note="" source="list" />}
    </HelpPage>
  );
}

function needOf({ keepsRecord, required }: Field, isPart: boolean): string {
  if (keepsRecord) {
    return 'Only to change it. Left as it is, the record keeps its value.';
  }
  return required ? `Yes${isPart ? ', once its group or line is filled in' : ''}.` : 'No.';
}

function fieldOfForm(visit: Visit): Reply {
  const { actor, parameters } = visit;
  const explained = explainedNamed(visit);
  const path = parameters.field ?? '';
  const field = fieldAt(explained.form.fields, path);
  if (field === undefined) {
    throw new Refusal('not-found', `"${explained.title}" has no such field.`);
  }
  const control = field.shape.kind === 'value' ? field.shape.control : undefined;
  // Someone who may not read the tables sees the codes that their own forms offer.
  const seesCodes = (['tables', areaOf(explained.form)] as const).some((area) =>
    may(actor, { to: 'enter', area }),
  );
  const meaning = meaningOn(explained, path, field);
  return showField(visit, {
    label: field.label,
    meaning,
    hint: field.help === meaning ? undefined : field.help,
    format: formatOf(field),
    need: control?.type === 'checkbox' ? undefined : needOf(field, path.includes('.')),
    table: control?.type === 'code' && seesCodes ? control.table : undefined,
    options: control?.type === 'choice' ? control.options : undefined,
    caption: <a href={explainedPath(explained)}>{explained.title}</a>,
    topic: topicOf(explained),
  });
}

function fieldOfPage(visit: OpenVisit): Reply {
  const help = unsealHelp(visit);
  if (help === undefined) {
    throw new Refusal('not-found', 'This link to help is not whole. Open help from the field.');
  }
  return showField(visit, help);
}

export function addFieldHelp(site: Site): void {
  site.open('get', FIELD_HELP_PATH, fieldOfPage);
  site.get('/help/date', ({ query: { name = '', text = '' }, present, response }) => {
    const date = dateTypedIn(name, text, present.today);
    return void response.json({ date, words: date ? formatDate(date) : NOT_A_DATE });
  });
  site.get('/help/:kind/:id/:field', fieldOfForm);
}
