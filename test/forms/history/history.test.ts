import { lanesOf } from '../../../domain/history/lanes';
import { documentsReplacing } from '../../../domain/history/replacement';
import { axisFor } from '../../../domain/history/time-axis';
import { verificationOf } from '../../../domain/history/verification';
import type { Fact } from '../../../domain/record/facts';
import { rowsOf } from '../../../domain/tables/control-tables';
import { renderVerificationLetter } from '../../../files/letters/verification-letter';
import type { HistoryCode } from '../../../forms/history/history-codes';
import { historyRows, type HistoryChoices } from '../../../forms/history/history-rows';
import { VIEW_OF } from '../../../forms/history/history-views';
import { warningsOfRecord } from '../../../forms/history/record-warnings';
import { readBack, textsOf } from '../../files/pdf/read-back';
import {
  EMPLOYEE_ID,
  GENERAL,
  hired,
  RESEARCH,
  TODAY,
  TWO_JOBS,
  type PersonnelFile,
} from '../personnel-file';

const sourceOf = ({ entries, facts, tables }: PersonnelFile) => ({
  id: EMPLOYEE_ID,
  entries,
  facts,
  tables,
  today: TODAY,
});

/** Each entry, the oldest first, as the values of some columns, its documents and its standing. */
function read(file: PersonnelFile, code: HistoryCode, keys: string, choices: HistoryChoices = {}) {
  return historyRows(VIEW_OF[code], sourceOf(file), { oldestFirst: true, ...choices }).map(
    ({ cells, documents, standing = '' }) =>
      [...keys.split(' ').map((key) => cells[key]?.value ?? '-'), documents.join(), standing]
        .join(' ')
        .trim(),
  );
}

function append(file: PersonnelFile, facts: Fact[], rescinds?: string) {
  const document = `D${file.entries.length + 1}`;
  const recordedAt = `${TODAY}T20:00:00.000Z`;
  file.entries = [
    ...file.entries,
    { document, form: 'rescind', recordedAt, actionCodes: [], facts, rescinds },
  ];
  return file;
}

const career = () =>
  hired()
    .commit('rate-change', { effective: '2023-07-01', annualRate: '50400' })
    .commit('funding-change', {
      effective: '2024-01-01',
      funding: { [GENERAL]: '0.6', [RESEARCH]: '0.4' },
    })
    .commit('percent-change', { effective: '2026-07-01', percent: '0.5' });

const CUT = {
  kind: 'reduction',
  appointment: '10',
  percent: '0.0350',
  began: '2026-01-01',
  title: '7242',
} as const;

describe('appointments', () => {
  const summary = (file: PersonnelFile, choices?: HistoryChoices) =>
    read(file, 'HSUM', 'begin end rate', choices);

  test('a rate or a percent begins an entry, and an account does not', () => {
    expect(summary(career())).toEqual([
      '2020-01-06 2023-06-30 48000.00/year D1',
      '2023-07-01 2026-06-30 50400.00/year D2 current',
      '2026-07-01 - 50400.00/year D4 future',
    ]);
  });

  test('an as-of date leaves out what came later, and takes in its own day', () => {
    expect(summary(career(), { asOf: '2020-01-05' })).toEqual([]);
    expect(summary(career(), { asOf: '2023-06-30' })).toEqual([
      '2020-01-06 2023-06-30 48000.00/year D1 current',
    ]);
    expect(summary(career(), { asOf: '2023-07-01', oldestFirst: false })).toEqual([
      '2023-07-01 2026-06-30 50400.00/year D2 current',
      '2020-01-06 2023-06-30 48000.00/year D1',
    ]);
  });

  test('a rescinded raise is gone, and on request stands beside what is true', () => {
    const file = append(
      hired().commit('rate-change', { effective: '2023-07-01', annualRate: '84000' }),
      [],
      'D2',
    );
    const standing = '2020-01-06 - 48000.00/year D1 current';
    expect(summary(file)).toEqual([standing]);
    expect(summary(file, { withRescinded: true })).toEqual([
      standing,
      '2023-07-01 - 84000.00/year D2 rescinded',
    ]);
  });

  test('distributions follow the rate and the funding, and scale with the percent', () => {
    expect(read(career(), 'HADC', 'payBegin payEnd account share')).toEqual([
      `2020-01-06 2023-06-30 ${GENERAL} 1.0000 D1`,
      `2023-07-01 2023-12-31 ${GENERAL} 1.0000 D2`,
      `2024-01-01 2026-06-30 ${GENERAL} 0.6000 D3 current`,
      `2024-01-01 2026-06-30 ${RESEARCH} 0.4000 D3 current`,
      `2026-07-01 - ${GENERAL} 0.3000 D4 future`,
      `2026-07-01 - ${RESEARCH} 0.2000 D4 future`,
    ]);
  });

  test('a stipend and a reduction have lines of their own, and a separation ends them all', () => {
    const file = hired().commit('recurring-pay', {
      effective: '2025-01-01',
      payType: 'STP',
      amount: '250',
    });
    append(file, [{ ...CUT, effective: '2026-01-01', payTypes: ['REG'] }]);
    append(file, [{ ...CUT, effective: '2026-02-01', payTypes: [] }]);
    file.commit('separation', { lastDay: '2026-02-27' });
    expect(read(file, 'HADF', 'payBegin payEnd payType rate')).toEqual([
      '2020-01-06 2026-02-27 REG 48000.00/year D1',
      '2025-01-01 2026-02-27 STP 250.00/month D2',
      '2026-01-01 2026-01-31 REG -0.0350 D3,D4',
    ]);
  });
});

describe('absences', () => {
  const onLeave = () =>
    hired().commit('leave', { begin: '2025-04-07', return: '2025-05-05', type: '08' });

  test('an extended leave names both documents, and a rescinded extension shows its own date', () => {
    const file = append(onLeave(), [
      { kind: 'leave-change', effective: '2025-04-07', return: '2025-06-02', was: '2025-05-05' },
    ]);
    expect(read(file, 'HLOA', 'return firstReturn')).toEqual(['2025-06-02 2025-05-05 D2,D3']);
    expect(read(append(file, [], 'D3'), 'HLOA', 'return', { withRescinded: true })).toEqual([
      '2025-05-05 D2',
      '2025-06-02 D3 rescinded',
    ]);
  });

  test('a status that changes by itself is put down to the document that set its date', () => {
    expect(read(onLeave(), 'HWHO', 'from status')).toEqual([
      '2020-01-06 active D1',
      '2025-04-07 unpaid-leave D2',
      '2025-05-05 active D2 current',
    ]);
    expect(read(hired({ end: '2025-12-31' }), 'HWHO', 'from status').at(-1)).toBe(
      '2026-01-01 inactive D1 current',
    );
  });

  test('each separation keeps the hire date of its own spell', () => {
    const file = hired()
      .commit('separation', { lastDay: '2022-06-30', reason: 'RT' })
      .commit('rehire', { effective: '2024-01-02', hourlyRate: '30' })
      .commit('separation', { lastDay: '2025-06-30' });
    expect(read(file, 'HSEP', 'lastDay reason hired')).toEqual([
      '2022-06-30 RT 2020-01-06 D2',
      '2025-06-30 - 2024-01-02 D4',
    ]);
  });

  test("a layoff has its rights as of the date, and today's maximum on its own basis", () => {
    const recall = { begin: '2025-07-01', end: '2028-06-30' };
    const job = {
      job: '10',
      percent: '1.0000',
      title: '7242',
      department: '000900',
      annualRate: '48000.00',
    };
    const file = append(hired(), [
      {
        kind: 'layoff',
        effective: '2025-07-01',
        key: 'a',
        type: 'indefinite',
        noticeDate: '2025-05-01',
        ...job,
      },
      { kind: 'layoff-rights', effective: '2025-07-01', key: 'a', recall },
    ]);
    const suspension = { begin: '2025-10-01', end: '2025-12-31', reason: 'Abroad' };
    append(file, [
      {
        kind: 'layoff-rights',
        effective: '2025-10-01',
        key: 'a',
        recall: { ...recall, suspension },
      },
    ]);
    file.tables = file.tables.with(
      rowsOf('salary-ranges', { '7242': { name: 'Analyst', hourlyMaximum: '40' } }),
    );
    // 40 x 2,088
    expect(read(file, 'HLOF', 'maximum recallEnd recallSuspension')).toEqual([
      '83520.00/year 2028-06-30 2025-10-01/2025-12-31 D2,D3 current',
    ]);
    expect(read(file, 'HLOF', 'recallSuspension', { asOf: '2025-09-30' })).toEqual([
      '- D2,D3 current',
    ]);
  });
});

describe('a sabbatical of one quarter at two thirds of salary', () => {
  const file = append(
    hired({ type: 'academic', title: '1100', hireDate: '2025-07-01', leaveCode: 'N' }),
    [{ kind: 'sabbatical-credit', effective: '2025-07-01', balance: 10, reason: 'Paper file' }],
  );
  append(file, [
    {
      kind: 'leave',
      effective: '2026-03-01',
      return: '2026-07-01',
      type: '02',
      paid: true,
      share: '0.6667',
    },
  ]);

  test('has its own distribution in place of regular pay', () => {
    expect(read(file, 'HSLV', 'begin end payType percent')).toEqual([
      '2026-03-01 2026-06-30 SLN 0.6667 D3 current',
    ]);
    expect(read(file, 'HADC', 'payBegin payEnd payType')).toEqual([
      '2025-07-01 2026-02-28 REG D1',
      '2026-03-01 2026-06-30 SLN D3 current',
      '2026-07-01 - REG D1 future',
    ]);
  });

  test('uses six credits, after fall and winter have earned one each', () => {
    expect(read(file, 'HSLA', 'date lastBalance accrued used balance')).toEqual([
      '2025-07-01 0 - - 10 D2',
      '2025-10-31 10 1 - 11 D1',
      '2026-02-28 11 1 - 12 D1',
      '2026-03-01 12 - 6 6 D3',
    ]);
  });
});

test('personal data marks what changed, and a change that was overtaken leaves no entry', () => {
  const file = hired()
    .commit('personal-data', { effective: '2024-05-01', phone: '555-0100' })
    .commit('personal-data', { effective: '2024-05-01', phone: '555-0101' });
  expect(read(file, 'HPER', 'from phone')).toEqual([
    '2020-01-06 - D1',
    '2024-05-01 555-0101 D2,D3 current',
  ]);
  expect(historyRows(VIEW_OF.HPER, sourceOf(file))[0]!.changed).toEqual(['phone']);
});

test('licenses are ordered by renewal date, and a renewal is an entry of its own', () => {
  const file = hired()
    .commit('license', { effective: '2022-01-03', code: 'RN', number: '1', expires: '2028-01-31' })
    .commit('license', { effective: '2023-01-03', code: 'RN', number: '2', expires: '2025-01-31' })
    .commit('license', {
      effective: '2025-01-15',
      code: 'RN',
      number: '2',
      expires: '2027-01-31',
      item: '2',
    });
  expect(read(file, 'HLIC', 'number expires', { oldestFirst: false })).toEqual([
    '1 2028-01-31 D2 current',
    '2 2027-01-31 D4 current',
    '2 2025-01-31 D3',
  ]);
});

describe('the timeline', () => {
  test('has a lane for each job, each of its accounts and each kind of leave', () => {
    const file = career().commit('leave', {
      begin: '2025-04-07',
      return: '2025-05-05',
      type: '08',
    });
    const lanes = lanesOf(file.facts).map(({ code, bars }) => [
      code,
      ...bars.map(({ begin, end = '', percent }) => `${begin}..${end} ${Number(percent)}`),
    ]);
    expect(lanes).toEqual([
      ['7242', '2020-01-06..2026-06-30 1', '2026-07-01.. 0.5'],
      [GENERAL, '2020-01-06..2023-12-31 1', '2024-01-01..2026-06-30 0.6', '2026-07-01.. 0.3'],
      [RESEARCH, '2024-01-01..2026-06-30 0.4', '2026-07-01.. 0.2'],
      ['08', '2025-04-07..2025-05-04 0'],
    ]);
  });

  test.each([
    ['2026-01-20', ['2026-02-01', '2026-03-01']],
    ['2020-01-06', ['2022-01-01', '2024-01-01', '2026-01-01']],
    ['1985-09-01', ['1990-01-01', '2000-01-01', '2010-01-01', '2020-01-01']],
  ])('from %s has round ticks', (first, ticks) => {
    expect(axisFor([TODAY, first]).ticks).toEqual(ticks);
  });
});

describe('warnings', () => {
  const numbers = (file: PersonnelFile, seesDetails = true) =>
    warningsOfRecord(sourceOf(file), seesDetails).map(({ number }) => number);

  test('a sound record has none, and a missing SSN is a personal detail', () => {
    const incomplete = hired({ ssn: undefined });
    expect([numbers(hired()), numbers(incomplete), numbers(incomplete, false)]).toEqual([
      [],
      [1501],
      [],
    ]);
  });

  test('the date or a table can make one, and a separation clears them', () => {
    expect(numbers(hired({ end: '2025-12-31' }))).toEqual([1502]);
    const file = hired({ annualRate: '12000' })
      .commit('license', { effective: '2023-01-03', code: 'RN', expires: '2026-03-01' })
      .close('accounts', GENERAL, '2026-01-01');
    file.tables = file.tables.with(
      rowsOf('salary-ranges', { '7242': { name: 'Analyst', annualMinimum: '40000' } }),
    );
    expect(numbers(file)).toEqual([1503, 1504, 1505, 1506]);
    expect(numbers(file.commit('separation', { lastDay: '2026-02-27' }))).toEqual([]);
  });

  test('academic service has its limit, and a part year of 9/12 pay its settlement', () => {
    const file = hired({ type: 'academic', title: '1100', hireDate: '2018-07-01' });
    file.commit('service-basis', { effective: '2018-07-01', basis: '9/12' });
    const limitTo = (limitInYears: number) => {
      const rules = {
        name: 'Professor',
        earnsSabbatical: true,
        count: 'eight-year' as const,
        limitInYears,
      };
      file.tables = file.tables.with(rowsOf('academic-titles', { '1100': rules }));
    };
    // 23 quarters have been served. Seven years are 21, and eight are 24.
    limitTo(7);
    expect(numbers(file)).toEqual([1507]);
    limitTo(8);
    expect(numbers(file)).toEqual([]);
    const left: Fact = { kind: 'separation', effective: '2025-11-01' };
    expect(numbers(append(file, [left]))).toEqual([1508]);
    expect(numbers(file.commit('academic-settlement', { lastServiceDay: '2025-10-31' }))).toEqual(
      [],
    );
  });

  test('a change is replaced once a later one of its kind has taken effect', () => {
    const { entries } = career().commit('rate-change', {
      effective: '2026-04-01',
      annualRate: '52000',
    });
    expect(documentsReplacing(entries[1]!, entries, '2026-03-31')).toEqual([]);
    expect(documentsReplacing(entries[1]!, entries, '2026-04-01')).toEqual(['D5']);
    expect(documentsReplacing(entries[0]!, entries, '2026-04-01')).toEqual([]);
  });
});

describe('the verification letter', () => {
  async function letterOf({ facts, tables }: PersonnelFile, withPay = false) {
    const balances = { year: { gross: '8000.00' }, lastYear: {}, carried: {} };
    const pdf = await renderVerificationLetter({
      ...verificationOf(facts, TODAY, tables)!,
      ...{
        employee: EMPLOYEE_ID,
        name: 'Ana Ortiz',
        today: TODAY,
        tables,
        madeAt: `${TODAY}T20:00:00Z`,
      },
      balances: withPay ? balances : undefined,
    });
    return textsOf((await readBack(pdf)).flat()).join(' ');
  }

  test('tells of pay, and of a leave that lessens it, only on request', async () => {
    const file = hired(TWO_JOBS).commit('leave', {
      begin: '2026-02-02',
      return: '2026-04-06',
      type: '08',
    });
    append(file, [{ ...CUT, effective: '2026-01-01', payTypes: ['REG'] }]);
    expect(await letterOf(file)).not.toMatch(/\$|leave/);
    const text = await letterOf(file, true);
    // 48,000 less 3.5%, and half of that
    expect(text).toContain(
      '$48,000.00 a year at full time Temporarily reduced to $46,320.00 a year $23,160.00 a year at 50% time',
    );
    expect(text).toMatch(
      /\$25\.00 an hour Gross pay so far in 2026 \$8,000\.00 Ana Ortiz is on leave without pay until Apr 6, 2026/,
    );
  });

  test.each([
    [
      hired().commit('separation', { lastDay: '2025-06-30', reason: 'RT' }),
      /was employed by .* from Jan 6, 2020 to Jun 30, 2025\. Last position .* Full time Jun 30, 2025/,
    ],
    [
      hired().commit('separation', { lastDay: TODAY }),
      /is employed by .* since Jan 6, 2020\. Position .* No end date/,
    ],
    [
      hired({ type: 'limited', end: '2026-06-30' }).commit('renewal', {
        effective: '2026-07-01',
        end: '2026-12-31',
      }),
      /is employed by .* Full time Dec 31, 2026/,
    ],
    [
      hired({ type: 'limited', end: '2025-12-31' }),
      /holds no appointment at present\. Last position .* Dec 31, 2025/,
    ],
    [
      hired({ hireDate: '2026-04-01' }),
      /is to begin employment with .* on Apr 1, 2026\. Position .* Full time/,
    ],
  ])('says where the person stands today (case %#)', async (file, words) => {
    expect(await letterOf(file)).toMatch(words);
  });
});
