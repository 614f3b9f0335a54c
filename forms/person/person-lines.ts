import { formatDate, isCalendarDate, type CalendarDate } from '../../domain/calendar/dates';
import { formatMoney } from '../../domain/money/decimals';
import { eachInForce, type FactOf } from '../../domain/record/facts';
import { CHECK_RESULTS, type CredentialKind } from '../../domain/record/person-facts';
import { factOn, fromFirstDay } from '../../domain/record/record';
import type { ControlTables } from '../../domain/tables/control-tables';
import { CREDENTIAL_TABLES } from '../../domain/tables/person-tables';
import { linesOf, PERSON_SECTIONS, shown, type LinesOfRecord } from '../record-line';

const dated = (words: string, date: CalendarDate | undefined): string =>
  shown(date, (day) => `${words} ${formatDate(day)}`);

function particularsOf(
  fact: FactOf<CredentialKind>,
  date: CalendarDate,
  tables: ControlTables,
): (string | undefined)[] {
  switch (fact.kind) {
    case 'license':
      return [
        shown(fact.number, (number) => `Number ${number}`),
        fact.issuer,
        dated('Issued', fact.issued),
        dated((fact.expires ?? date) < date ? 'Expired' : 'Expires', fact.expires) ||
          'Does not expire',
      ];
    case 'honor':
      return [fact.description, fact.grantedBy, dated('Received', fact.received)];
    case 'background-check':
      return [
        `${CHECK_RESULTS[fact.result]}, ${formatDate(fact.checked)}`,
        dated((fact.nextDue ?? date) < date ? 'Overdue since' : 'Next one due', fact.nextDue),
      ];
    case 'award':
      return [
        fact.description,
        dated('Received', fact.received),
        shown(fact.amount, formatMoney),
        shown(fact.account, (account) => `From ${tables.describe('accounts', account, date)}`),
      ];
  }
}

const credentialLines: LinesOfRecord = (facts, date, tables) =>
  (['license', 'honor', 'award', 'background-check'] as const).flatMap((kind) => {
    const all = eachInForce(facts, kind, date);
    return all.flatMap((fact, position) => {
      const name = tables.nameOf(CREDENTIAL_TABLES[kind], fact.code, date) ?? fact.code;
      // Before-and-after matches lines by label, so each keeps one of its own.
      const alike = all.slice(0, position).filter(({ code }) => code === fact.code).length;
      const line = {
        section: PERSON_SECTIONS[kind],
        label: alike === 0 ? name : `${name} (${alike + 1})`,
        value: particularsOf(fact, date, tables).filter(Boolean).join('\n'),
        item: fact.key,
      };
      return fact.ended ? [] : [line];
    });
  });

const employerFieldLines: LinesOfRecord = (facts, date, tables) =>
  eachInForce(facts, 'employer-field', date).flatMap(({ key, value = '' }) => {
    const isDate = tables.row('employer-fields', key, date)?.values.type === 'date';
    return linesOf(PERSON_SECTIONS.employerFields, {
      // The field may have had another type when the value was given.
      [tables.nameOf('employer-fields', key, date) ?? key]:
        isDate && isCalendarDate(value) ? formatDate(value) : value,
    });
  });

const noteLines: LinesOfRecord = (facts, date) =>
  eachInForce(facts, 'note', date)
    .reverse()
    .map(({ key, text, signedBy, effective }) => ({
      section: PERSON_SECTIONS.notes,
      label: `Note ${key}`,
      value: `${text}\n${signedBy}, ${formatDate(effective)}`,
    }));

const photoLines: LinesOfRecord = (facts, date) => {
  const photo = factOn(facts, 'photo', date);
  return linesOf(PERSON_SECTIONS.photo, {
    Photo:
      photo?.upload && `Image ${photo.upload.slice(0, 6)}, from ${formatDate(photo.effective)}`,
  });
};

/** Demographic data has no lines, so no comparison, page or PDF that is made of them shows it. */
export const personLines: LinesOfRecord = (facts, date, tables) =>
  [credentialLines, employerFieldLines, noteLines, photoLines].flatMap((linesFrom) =>
    linesFrom(facts, fromFirstDay(facts, date), tables),
  );
