import { may, type Act } from '../../../domain/access/access';
import { describeHolders, holdersOf, type Supervisor } from '../../../domain/review/holders';
import { inReview, OFFICE, staffOf, SUBJECT } from '../office';

const { supervisor: user, reviewer, payroll, subject } = OFFICE;
const everyone = Object.values(OFFICE);
const supervisor: Supervisor = { name: 'Sue', status: 'active', user };
const timesheet = inReview({
  form: 'timesheet',
  author: subject,
  route: [{ role: 'supervisor', department: 'chemistry' }],
});
const unsent = { ...timesheet, state: 'draft' as const, route: [] };

test('a timesheet goes to the supervisor, and a draft says that it will', () => {
  for (const document of [timesheet, unsent]) {
    expect(holdersOf(document, staffOf(everyone, supervisor))).toEqual({
      step: timesheet.route[0],
      role: 'supervisor',
      people: [user],
    });
  }
});

test.each<[string, Supervisor | undefined]>([
  ['No supervisor is on record', undefined],
  ['Sue, cannot sign in', { ...supervisor, user: undefined }],
  ['Sue, cannot sign in', { ...supervisor, user: { ...user, active: false } }],
  ['Sue, is on leave', { ...supervisor, status: 'paid-leave' }],
  ['Sue, has left', { ...supervisor, status: 'separated' }],
  ['Sue, prepared it', { ...supervisor, user: subject }],
  ['Sue, is its subject', { ...supervisor, user: { ...user, employee: SUBJECT } }],
  ['The employee has left', { ...supervisor, isFormer: true }],
])("it goes to the department's reviewer, and says: %s", (reason, named) => {
  const holders = holdersOf(timesheet, staffOf(everyone, named));
  expect([holders.people, holders.reason]).toEqual([[reviewer], expect.stringContaining(reason)]);
});

test("a reviewer's own timesheet, or a roster with their row, passes them by", () => {
  const staff = staffOf([{ ...reviewer, employee: SUBJECT }, payroll]);
  const roster = inReview({ employee: undefined, employees: ['100000009', SUBJECT] });
  expect(describeHolders(holdersOf(timesheet, staff))).toBe('Central payroll (payroll)');
  expect(holdersOf(roster, staff)).toMatchObject({
    people: [payroll],
    reason: expect.stringContaining('has a row in it'),
  });
});

const CHEMISTRY = ['author', 'preparer', 'reviewer'];
const CENTRAL = ['payroll', 'administrator', 'auditor'];
const own = { to: 'prepare', department: 'chemistry', employee: SUBJECT } as const;

test.each<[string, Act, string[]]>([
  [
    'prepare a timesheet',
    { ...own, form: 'timesheet' },
    ['subject', 'author', 'preparer', 'payroll'],
  ],
  ['prepare late pay', { ...own, form: 'late-pay' }, ['author', 'preparer', 'payroll']],
  [
    'read it',
    { to: 'read-document', document: timesheet },
    ['subject', 'supervisor', ...CHEMISTRY, ...CENTRAL],
  ],
  [
    'read it unsent',
    { to: 'read-document', document: unsent },
    ['subject', ...CHEMISTRY, ...CENTRAL],
  ],
  ['revise it', { to: 'revise', document: unsent }, ['subject']],
  [
    'decide it',
    { to: 'decide', document: timesheet, staff: staffOf(everyone, supervisor) },
    ['supervisor'],
  ],
  [
    'read a check list',
    { to: 'read-check-list', department: 'chemistry' },
    [...CHEMISTRY, ...CENTRAL],
  ],
  ["read the whole employer's", { to: 'read-check-list', department: undefined }, CENTRAL],
])('who may %s', (_what, act, expected) => {
  expect(everyone.filter((each) => may(each, act)).map(({ id }) => id)).toEqual(expected);
});
