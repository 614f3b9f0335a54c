import { addDays, earlier, LATEST_DATE, type CalendarDate } from '../../domain/calendar/dates';
import { lastDayOf } from '../../domain/history/stretches';
import { ofKind, type Fact } from '../../domain/record/facts';
import { CHECK_RESULTS, type CredentialKind } from '../../domain/record/person-facts';
import { choiceCell, codeCell, dateCell, moneyCell, textCell } from './cells';
import { defineView } from './history-view';

type CredentialFact<Kind> = Extract<Fact, { kind: Kind & CredentialKind }>;

interface Version<Kind> {
  fact: CredentialFact<Kind>;
  /** The day before it was renewed, changed or ended. */
  lastDay: CalendarDate;
  endedOn?: CalendarDate;
  causes: Fact[];
}

/** Each version of each credential. Ending one makes no version, and marks the one before. */
function versionsOf<Kind extends CredentialKind>(
  facts: readonly Fact[],
  kind: Kind,
): Version<Kind>[] {
  const all: CredentialFact<CredentialKind>[] = ofKind(facts, kind);
  return all.flatMap((fact) => {
    const lastDay = lastDayOf(fact, all);
    const next = all.findLast(
      ({ key, effective }) => key === fact.key && addDays(effective, -1) === lastDay,
    );
    const ending = next?.ended ? next : undefined;
    if (fact.ended || (lastDay < fact.effective && ending === undefined)) {
      return [];
    }
    const causes = ending ? [fact, ending] : [fact];
    return [{ fact: fact as CredentialFact<Kind>, lastDay, endedOn: ending?.effective, causes }];
  });
}

/** For what happens once, a later version is a correction, so only the last is shown. */
function lastVersionsOf<Kind extends CredentialKind>(
  facts: readonly Fact[],
  kind: Kind,
): Version<Kind>[] {
  return versionsOf(facts, kind)
    .filter(({ lastDay, endedOn }) => lastDay === LATEST_DATE || endedOn !== undefined)
    .map((version) => {
      const { key }: CredentialFact<CredentialKind> = version.fact;
      const all: CredentialFact<CredentialKind>[] = ofKind(facts, kind);
      return { ...version, causes: all.filter((fact) => fact.key === key) };
    });
}

export const licenses = defineView({
  columns: {
    license: 'License or certification',
    number: 'Number',
    issuer: 'Issued by',
    issued: 'Issued',
    from: 'On record from',
    expires: 'Renewal date',
    ended: 'Ended',
  },
  lines: ({ facts, tables }) =>
    versionsOf(facts, 'license').map(({ fact, lastDay, endedOn, causes }) => ({
      date: fact.effective,
      orderedBy: fact.expires ?? LATEST_DATE,
      through: earlier(lastDay, fact.expires ?? LATEST_DATE),
      causes,
      cells: {
        license: codeCell(tables, 'license-types', fact.code, fact.effective),
        number: textCell(fact.number),
        issuer: textCell(fact.issuer),
        issued: dateCell(fact.issued),
        from: dateCell(fact.effective),
        expires: dateCell(fact.expires),
        ended: dateCell(endedOn),
      },
    })),
});

export const honors = defineView({
  columns: {
    honor: 'Honor',
    received: 'Honor date',
    grantedBy: 'Granted by',
    description: 'Description',
    ended: 'Ended',
  },
  lines: ({ facts, tables }) =>
    lastVersionsOf(facts, 'honor').map(({ fact, endedOn, causes }) => ({
      date: fact.received,
      causes,
      cells: {
        honor: codeCell(tables, 'honor-types', fact.code, fact.effective),
        received: dateCell(fact.received),
        grantedBy: textCell(fact.grantedBy),
        description: textCell(fact.description),
        ended: dateCell(endedOn),
      },
    })),
});

export const backgroundChecks = defineView({
  personal: true,
  columns: {
    check: 'Background check',
    checked: 'Check date',
    result: 'Result',
    from: 'On record from',
    nextDue: 'Next due',
    ended: 'Ended',
  },
  lines: ({ facts, tables }) =>
    versionsOf(facts, 'background-check').map(({ fact, lastDay, endedOn, causes }) => ({
      date: fact.effective,
      orderedBy: fact.checked,
      through: lastDay,
      causes,
      cells: {
        check: codeCell(tables, 'background-check-types', fact.code, fact.effective),
        checked: dateCell(fact.checked),
        result: choiceCell(CHECK_RESULTS, fact.result),
        from: dateCell(fact.effective),
        nextDue: dateCell(fact.nextDue),
        ended: dateCell(endedOn),
      },
    })),
});

export const awards = defineView({
  columns: {
    award: 'Award',
    received: 'Date',
    amount: 'Amount',
    account: 'Source',
    department: 'Home department',
    description: 'Description',
    ended: 'Ended',
  },
  lines: ({ facts, tables }) =>
    lastVersionsOf(facts, 'award').map(({ fact, endedOn, causes }) => ({
      date: fact.received,
      causes,
      cells: {
        award: codeCell(tables, 'award-types', fact.code, fact.effective),
        received: dateCell(fact.received),
        amount: moneyCell(fact.amount),
        account: codeCell(tables, 'accounts', fact.account, fact.received),
        department: codeCell(tables, 'departments', fact.department, fact.received),
        description: textCell(fact.description),
        ended: dateCell(endedOn),
      },
    })),
});
