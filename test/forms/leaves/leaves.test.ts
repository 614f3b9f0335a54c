import fc from 'fast-check';
import { addDays } from '../../../domain/calendar/dates';
import { reviewDatesOn } from '../../../domain/record/review-dates';
import { effectOf } from '../../../forms/comparison';
import type { Input } from '../../../forms/fields/field';
import { EXAMPLES } from '../examples/leaves';
import { hired, TODAY, type PersonnelFile } from '../personnel-file';

const APRIL = { begin: '2026-04-01', return: '2026-05-01', type: '08' };
const DATES = { probationEnd: '2026-06-30', nextSalaryReview: '2026-10-01' };

const away = (hire: Input = {}) => hired(hire).commit('leave', APRIL);
const onProbation = () => hired().commit('review-dates', { effective: '2026-01-01', ...DATES });
const datesOf = ({ facts }: PersonnelFile) => Object.values(reviewDatesOn(facts, '2026-12-31'));
const returnsOf = (file: PersonnelFile) => file.asOf(TODAY).leaves.map((leave) => leave.return);

describe('extending a leave and returning early', () => {
  test.each([
    ['leave-extension', { return: '2026-05-02' }, []],
    ['leave-extension', { return: '2026-05-01' }, ['1202 reject return']],
    ['leave-extension', { return: '2026-03-01' }, ['1202 reject return']],
    ['leave-extension', { begin: '2026-04-02', return: '2026-06-01' }, ['1201 reject begin']],
    ['leave-return', { return: '2026-04-02' }, []],
    ['leave-return', { return: '2026-04-01' }, ['1203 reject return']],
    ['leave-return', { return: '2026-05-01' }, ['1202 reject return']],
    ['leave-return', { return: '2026-04-15', probationEnd: TODAY }, ['510 reject probationEnd']],
  ])('%s with %j', (form, fields, expected) => {
    expect(away().messages(form, fields)).toEqual(expected);
  });

  test('there must be a leave, and one that no layoff made', () => {
    expect(hired().messages('leave-return', { return: TODAY })).toEqual(['1201 reject return']);
    const file = away();
    file.entries[1]!.form = 'layoff';
    expect(file.messages('leave-return', { return: '2026-04-15' })).toEqual(['1204 reject begin']);
  });

  test('an extension meets the limits that a new leave would', () => {
    const longer = { return: '2026-07-02' };
    const separated = away().commit('separation', { lastDay: '2026-06-30' });
    expect(separated.messages('leave-extension', longer)).toEqual(['502 reject return']);
    expect(away({ end: '2026-06-30' }).messages('leave-extension', longer)).toEqual([
      '508 warning return',
    ]);
    const furloughed = hired({ type: 'partial-year' }).commit('leave', { ...APRIL, type: '10' });
    expect(furloughed.messages('leave-extension', longer)).toEqual(['512 reject return']);
  });

  test('of two leaves, each can be changed, and neither runs into the other', () => {
    const file = away().commit('leave', { begin: '2026-06-01', return: '2026-07-01', type: '16' });
    expect(file.messages('leave-extension', { return: '2026-06-02' })).toEqual([
      '503 reject return',
    ]);
    file.commit('leave-extension', { return: '2026-06-01' });
    file.commit('leave-return', { return: '2026-06-15' });
    expect(returnsOf(file)).toEqual(['2026-06-01', '2026-06-15']);
    expect(file.entries.at(-1)!.actionCodes).toEqual(['09']);
  });

  test('it is dated on the first day that differs, and only that can reach another system', () => {
    const pay = {
      ...away().context().pay,
      paid: { MO: { begin: '2026-05-01', end: '2026-05-31' } },
    };
    expect(away().examine('leave-extension', { return: '2026-06-01' }, { pay })).toMatchObject({
      effective: '2026-05-01',
      messages: [],
    });
    expect(away().messages('leave-return', { return: '2026-04-20' }, { pay })).toEqual([
      '204 warning return',
    ]);
  });
});

describe('probation and the salary review', () => {
  test('move day for day with a leave, its extension and an early return', () => {
    const file = onProbation().commit('leave', APRIL);
    expect(datesOf(file)).toEqual(['2026-07-30', '2026-10-31']);
    const { messages, changes } = file.examine('leave-extension', { return: '2026-05-15' });
    expect(messages[0]?.message).toBe(
      '"Probation ends" moves with the leave, from Jul 30, 2026 to Aug 13, 2026.',
    );
    expect(
      effectOf(file.facts, changes!.facts, file.context())!.differences.map(({ label }) => label),
    ).toEqual(['Leave', 'Probation ends', 'Next salary review']);
    expect(datesOf(file.commit('leave-extension', { return: '2026-05-15' }))).toEqual([
      '2026-08-13',
      '2026-11-14',
    ]);
    expect(datesOf(file.commit('leave-return', { return: '2026-04-15' }))).toEqual([
      '2026-07-14',
      '2026-10-15',
    ]);
  });

  test('paid leave moves the review only if it was filed with one', () => {
    const paid = { ...APRIL, type: '16' };
    const extended = (leave: Input) =>
      datesOf(
        onProbation().commit('leave', leave).commit('leave-extension', { return: '2026-05-11' }),
      );
    expect(extended(paid)).toEqual(['2026-08-09', '2026-10-01']);
    expect(extended({ ...paid, nextSalaryReview: '2026-11-01' })).toEqual([
      '2026-08-09',
      '2026-11-11',
    ]);
  });

  test('a date that was kept is not brought forward, and a date given is used', () => {
    const file = onProbation().commit('leave', { ...APRIL, ...DATES });
    file.commit('leave-return', { return: '2026-04-15', nextSalaryReview: '2027-01-01' });
    expect(datesOf(file)).toEqual(['2026-06-30', '2027-01-01']);
  });

  test('a date that has passed stays, and so does one from before a rehire', () => {
    const july = { ...APRIL, begin: '2026-07-01', return: '2026-07-11' };
    expect(datesOf(onProbation().commit('leave', july))).toEqual(['2026-06-30', '2026-10-11']);
    const rehired = onProbation()
      .commit('separation', { lastDay: '2026-01-31' })
      .commit('rehire', { effective: TODAY, annualRate: '50000' });
    expect(datesOf(rehired.commit('leave', APRIL))).toEqual([undefined, undefined]);
  });

  test('two leaves add their days, in whatever order they are filed and changed', () => {
    const days = fc.integer({ min: 1, max: 28 });
    fc.assert(
      fc.property(days, days, days, fc.boolean(), (first, second, changed, inOrder) => {
        const leaves = [
          { ...APRIL, return: addDays('2026-04-01', first) },
          { ...APRIL, begin: '2026-05-01', return: addDays('2026-05-01', second) },
        ];
        const file = onProbation();
        for (const leave of inOrder ? leaves : leaves.toReversed()) file.commit('leave', leave);
        if (changed !== first) {
          const fields = { begin: APRIL.begin, return: addDays(APRIL.begin, changed) };
          file.commit(changed > first ? 'leave-extension' : 'leave-return', fields);
        }
        expect(datesOf(file)).toEqual(
          Object.values(DATES).map((day) => addDays(day, changed + second)),
        );
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    [{}, ['212 reject probationEnd']],
    [{ probationEnd: '2019-06-30' }, ['1205 reject probationEnd']],
    [DATES, ['211 warning']],
  ])('setting them to %j', (fields, expected) => {
    expect(onProbation().messages('review-dates', { effective: TODAY, ...fields })).toEqual(
      expected,
    );
  });
});

test.each(Object.entries(EXAMPLES))(
  'odd answers to %s never throw',
  (form, { hire, after = [], fields }) => {
    const file = after.reduce(
      (each, [earlier, answers]) => each.commit(earlier, answers),
      hired(hire),
    );
    const names = [
      ...Object.keys(fields),
      'begin',
      'appointment',
      'percent',
      'calendar',
      'takeOff',
    ];
    const odd = fc.constantFrom(
      '1900-01-01',
      '2199-12-31',
      '2020-01-06',
      '0',
      '10',
      '9/9',
      'x',
      '',
    );
    expect(file.examine(form, fields as Input).changes).toBeDefined();
    fc.assert(
      fc.property(fc.dictionary(fc.constantFrom(...names), odd, { maxKeys: 2 }), (altered) => {
        const { changes, listings } = file.examine(form, { ...fields, ...altered });
        listings?.();
        effectOf(file.facts, changes?.facts ?? [], file.context());
      }),
      { numRuns: 60 },
    );
  },
);
