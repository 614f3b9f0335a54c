import type { User } from '../../../domain/access/users';
import { routeFor } from '../../../domain/documents/routing';
import { describeHolders, holdersOf } from '../../../domain/review/holders';
import { inReview, OFFICE, staffOf, SUBJECT } from '../office';

const { author, reviewer, formerReviewer, otherReviewer, payroll, administrator } = OFFICE;
const reviewingAuthor: User = { ...author, roles: ['preparer', 'reviewer'] };
const reviewingSubject: User = { ...reviewer, id: 'ana', name: 'Ana', employee: SUBJECT };
const TO_PAYROLL = 'Central payroll (payroll)';
const TO_NOBODY = 'Central payroll (nobody eligible)';

test.each<[string, User[], string, RegExp]>([
  ["the department's reviewer", [reviewer, otherReviewer, payroll], 'reviewer', /^$/],
  [
    'a reviewer of all departments too',
    [reviewer, { ...otherReviewer, departments: 'all' }],
    'reviewer, otherReviewer',
    /^$/,
  ],
  ['the reviewer who is free to', [reviewingAuthor, reviewingSubject, reviewer], 'reviewer', /^$/],
  ['payroll, with no reviewer', [otherReviewer, payroll], TO_PAYROLL, /has no reviewer/],
  ['payroll, once the reviewer has left', [formerReviewer, payroll], TO_PAYROLL, /has no reviewer/],
  [
    'payroll, if the reviewer prepared it',
    [reviewingAuthor, payroll],
    TO_PAYROLL,
    /author prepared it/,
  ],
  [
    'payroll, if it is about the reviewer',
    [reviewingSubject, payroll],
    TO_PAYROLL,
    /Ana is its subject/,
  ],
  [
    'nobody, if it is about payroll',
    [{ ...payroll, employee: SUBJECT }],
    TO_NOBODY,
    /must add someone/,
  ],
  ['never an administrator', [administrator], TO_NOBODY, /must add someone/],
])('a document goes to %s', (_case, users, described, reason) => {
  const holders = holdersOf(inReview(), staffOf(users));
  expect(describeHolders(holders)).toBe(described);
  expect(holders.reason ?? '').toMatch(reason);
});

test('a document of no department goes straight to payroll', () => {
  const document = inReview({ employee: undefined, route: routeFor(undefined) });
  expect(holdersOf(document, staffOf([reviewer, payroll]))).toEqual({
    step: { role: 'payroll' },
    role: 'payroll',
    people: [payroll],
  });
});

test('a route is followed step by step', () => {
  const route = [...routeFor('chemistry'), ...routeFor('physics')];
  const users = [reviewer, otherReviewer];
  expect(holdersOf(inReview({ route, step: 1 }), staffOf(users)).people).toEqual([otherReviewer]);
});
