import type { DocumentHeader } from '../../../domain/documents/document';
import { Decimal } from '../../../domain/money/decimals';
import type { Circumstances } from '../../../domain/review/circumstances';
import { addWorkingDays, deadlinesOf, stepDueOn } from '../../../domain/review/deadlines';
import { holdersOf } from '../../../domain/review/holders';
import { planOf } from '../../../domain/review/plan';
import { ControlTables, rowsOf } from '../../../domain/tables/control-tables';
import type { RoutingRule } from '../../../domain/tables/review-tables';
import { STARTER_ROWS } from '../../../domain/tables/starter-tables';
import { contentTypeOf } from '../../../files/attachments/content-type';
import { inReview, OFFICE, staffOf } from '../office';

const TABLES = new ControlTables(STARTER_ROWS);

function planned(
  rules: Record<string, Partial<RoutingRule>>,
  circumstances: Circumstances = {},
  document: Partial<DocumentHeader> = {},
) {
  const usual = { condition: 'always', policy: 'approve-first', steps: [{ role: 'reviewer' }] };
  const rows = Object.entries(rules).map(([code, rule]) => [
    code,
    { name: code, ...usual, ...rule },
  ]);
  const tables = TABLES.with(rowsOf('routing-rules', Object.fromEntries(rows)));
  const plan = planOf(inReview(document), circumstances, { today: '2026-03-02', tables }, true);
  return {
    ...plan,
    steps: plan.steps.map((step) => (step.role === 'reviewer' ? step.department : step.role)),
  };
}

const to = (...names: string[]) =>
  ({
    steps: names.map((name) =>
      name === 'payroll' ? { role: 'payroll' } : { role: 'reviewer', department: name },
    ),
  }) as Pick<RoutingRule, 'steps'>;

describe('routing rules', () => {
  test("with none, the department's reviewer approves first, in two days", () => {
    expect(planned({})).toMatchObject({ policy: 'approve-first', steps: ['chemistry'], days: 2 });
  });

  test('the most specific rule sets the route', () => {
    const all = { a: to('any'), b: { department: 'chemistry', ...to('by department') } };
    const form = { ...all, c: { form: 'name-change', ...to('by form') } };
    const both = {
      ...form,
      d: { form: 'name-change', department: 'chemistry', ...to('by both', 'payroll') },
    };
    expect(planned(all).steps).toEqual(['by department']);
    expect(planned(form).steps).toEqual(['by form']);
    expect(planned(both).steps).toEqual(['by both', 'payroll']);
    expect(planned(both, {}, { form: 'hire', department: 'physics' }).steps).toEqual(['any']);
    expect(planned(both, {}, { form: 'timesheet' }).steps).toEqual(['supervisor']);
  });

  const conditional: Record<string, Partial<RoutingRule>> = {
    1: { condition: 'raise', raiseOver: '0.1000', ...to('dean', 'payroll') },
    2: { condition: 'federal-fund', ...to('grants') },
    3: { condition: 'late-entry', lateAfterDays: 30, ...to('payroll') },
  };
  test.each<[Circumstances, string[]]>([
    [{ raise: new Decimal('0.1'), daysLate: 30 }, []],
    [{ raise: new Decimal('0.10001') }, ['dean', 'payroll']],
    [{ chargesFederalFund: true }, ['grants']],
    [{ daysLate: 31 }, ['payroll']],
    [
      { raise: new Decimal(1), chargesFederalFund: true, daysLate: 31 },
      ['dean', 'payroll', 'grants'],
    ],
  ])('%j adds %j', (circumstances, added) => {
    expect(planned(conditional, circumstances).steps).toEqual(['chemistry', ...added]);
  });

  test('it commits first only if every rule that applies says so, and no second approval is due', () => {
    const rules = { 0: { policy: 'notify-after' as const }, ...conditional };
    expect(planned(rules).policy).toBe('notify-after');
    expect(planned(rules, { daysLate: 31 }).policy).toBe('approve-first');
    expect(planned(rules, { movesBetween: ['chemistry', 'physics'] })).toMatchObject({
      policy: 'approve-first',
      steps: ['chemistry', 'physics'],
    });
    expect(planned(rules, {}, { secondApproval: true })).toMatchObject({
      policy: 'approve-first',
      steps: ['chemistry', 'payroll'],
    });
  });

  test("no rule sends central payroll's document to a department", () => {
    expect(planned({ a: to('dean') }, {}, { department: undefined }).steps).toEqual(['payroll']);
  });
});

describe('deadlines', () => {
  const plan = { policy: 'approve-first' as const, steps: [], days: 2, schedules: [] };

  test.each([
    ['2026-03-02', '2026-03-04'],
    ['2026-03-05', '2026-03-09'],
    ['2026-03-07', '2026-03-10'],
    // Memorial Day is Monday the 25th.
    ['2026-05-22', '2026-05-27'],
  ])('two working days from %s end on %s', (arrival, due) => {
    expect(addWorkingDays(arrival, 2, TABLES)).toBe(due);
  });

  test('the reminder comes on the last day, and the escalation on the next working day, once each', () => {
    const wait = { ...deadlinesOf(inReview({ plan }), '2026-03-04', TABLES), sentTo: [] };
    expect(wait).toMatchObject({
      due: '2026-03-06',
      remindOn: '2026-03-06',
      escalateOn: '2026-03-09',
    });
    const days = ['2026-03-05', '2026-03-06', '2026-03-09'];
    expect(days.map((day) => stepDueOn(wait, day))).toEqual([undefined, 'remind', 'escalate']);
    expect(stepDueOn({ ...wait, reminded: true }, '2026-03-07')).toBeUndefined();
    expect(stepDueOn({ ...wait, escalated: true }, '2026-03-20')).toBeUndefined();
  });

  test('an urgent document has one day', () => {
    expect(deadlinesOf(inReview({ plan, urgent: true }), '2026-03-04', TABLES).due).toBe(
      '2026-03-05',
    );
  });

  test("an overdue timesheet opens to the department's reviewer, and not to payroll", () => {
    const { supervisor, reviewer, payroll } = OFFICE;
    const wait = { due: '', remindOn: '', escalateOn: '', escalated: true, sentTo: [] };
    const sheet = inReview({
      form: 'timesheet',
      route: [{ role: 'supervisor', department: 'chemistry' }],
      wait,
    });
    const staff = staffOf([reviewer, payroll], {
      name: 'supervisor',
      status: 'active',
      user: supervisor,
    });
    expect(holdersOf(sheet, staff).people).toEqual([supervisor, reviewer]);
  });
});

test.each([
  ['%PDF-1.7\n1 0 obj\n%%EOF\n', 'application/pdf'],
  ['\xEF\xBB\xBF\r\n%PDF-1.4\n%%EOF', 'application/pdf'],
  ['\x89PNG\r\n\x1A\n....IEND....', 'image/png'],
  ['\xFF\xD8\xFF\xE0..JFIF..\xFF\xD9', 'image/jpeg'],
  ['GIF89a....\x00;', 'image/gif'],
  ['RIFF\x0A\x00\x00\x00WEBPVP8 ', 'image/webp'],
  ['%PDF-1.7\n1 0 obj, cut short', undefined],
  ['<html>%PDF-1.7 %%EOF</html>', undefined],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', undefined],
  ['', undefined],
])('by its content, %j is %s', (content, type) => {
  expect(contentTypeOf(Buffer.from(content, 'latin1'))).toBe(type);
});
