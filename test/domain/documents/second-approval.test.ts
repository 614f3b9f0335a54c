import type { DocumentHeader } from '../../../domain/documents/document';
import { routeOf } from '../../../domain/documents/routing';
import { describeHolders, holdersOf } from '../../../domain/review/holders';
import { inReview, OFFICE, staffOf } from '../office';

const { reviewer, payroll } = OFFICE;
const both = { ...reviewer, roles: [...reviewer.roles, 'payroll' as const] };
const draft = inReview({ state: 'draft', secondApproval: true });
const [first, second] = routeOf(draft);
const passedOn: DocumentHeader = {
  ...draft,
  state: 'review',
  step: 1,
  route: [{ ...first!, approvedBy: reviewer.id }, second!],
};

test('a draft shows both steps', () => {
  const holders = holdersOf(draft, staffOf([reviewer, payroll]));
  expect([holders.people, holders.next?.people]).toEqual([[reviewer], [payroll]]);
});

test('it shows beforehand that one person cannot take both', () => {
  const { next } = holdersOf(draft, staffOf([both]));
  expect(describeHolders(next!)).toBe('Central payroll (nobody eligible)');
});

test('the first approver cannot be the second, whatever their roles', () => {
  expect(holdersOf(passedOn, staffOf([both, payroll])).people).toEqual([payroll]);
});

test('nor can someone who has a line in it', () => {
  const staff = staffOf([{ ...payroll, employee: '7' }]);
  expect(holdersOf({ ...passedOn, employees: ['7'] }, staff).people).toEqual([]);
});

test('after a return, the route starts again with nobody having approved', () => {
  const returned: DocumentHeader = { ...passedOn, state: 'draft' };
  expect(routeOf(returned)).toEqual([first, second]);
  expect(holdersOf(returned, staffOf([reviewer, payroll])).people).toEqual([reviewer]);
});
