import type { Input } from '../../../forms/fields/field';
import { readAgedDebts } from '../../../operations/debts/aged-debts';
import { noticeOf, readDebt } from '../../../operations/debts/debt-account';
import { HOME, Office, OTHER, refusalOf, TODAY } from '../../setup/office';
import { addBank, pay, paymentOf } from '../../setup/pay-office';

let office: Office;
let ana: string;
let ben: string;

async function file(form: string, employee: string, fields: Input, approver = 'payroll2') {
  const { id } = await office.submit('payroll', form, employee, fields);
  return office.act(approver, id, { action: 'approve' });
}

async function owedAsSeenBy(user: string, department?: string) {
  const { debtors } = await readAgedDebts(office.system, await office.actor(user), department);
  return Object.fromEntries(debtors.map(({ employee, total }) => [employee, total]));
}

beforeAll(async () => {
  office = await Office.open();
  await addBank(office);
  ana = await office.hire({ annualRate: '48000.00' });
  ben = await office.hire({ firstName: 'Ben', department: OTHER });
  await pay(office, 'MO', '2026-02-28');
  // 5 of February's 20 workdays, at 4,000 a month
  await file(
    'leave',
    ana,
    { begin: '2026-02-09', return: '2026-02-16', type: '08', paid: false },
    'reviewer',
  );
  await file('balance-adjustment', ben, { effective: '2026-03-02', reason: 'Old', owes: '75.00' });
});
afterAll(() => office.close());

test("a debt is listed as soon as it is known, within each user's reach", async () => {
  expect(await owedAsSeenBy('auditor')).toEqual({ [ana]: '1000.00', [ben]: '75.00' });
  expect(await owedAsSeenBy('payroll', OTHER)).toEqual({ [ben]: '75.00' });
  expect(await owedAsSeenBy('preparer')).toEqual({ [ana]: '1000.00' });
  expect(await owedAsSeenBy('other-reviewer', HOME)).toEqual({});
});

test('an employee reads their own debt and its notice, and no other', async () => {
  await office.addUser('ana', { employee: ana });
  const actor = await office.actor('ana');
  expect([...(await readDebt(office.system, actor, ana)).titles.values()]).toEqual([
    'Leave of absence',
  ]);
  expect(Buffer.from(await noticeOf(office.system, actor, ana)).toString('latin1')).toMatch(
    /^%PDF/,
  );
  expect((await refusalOf(readDebt(office.system, actor, ben))).kind).toBe('forbidden');
  expect((await refusalOf(readAgedDebts(office.system, actor))).kind).toBe('forbidden');
});

test('a check, a write-off and a plan clear one debt between them', async () => {
  await file('repay-by-check', ana, {
    receivedOn: '2026-03-02',
    amount: '200.00',
    checkNumber: '7',
  });
  await file('write-off', ana, { amount: '100.00', reason: 'Our error' });
  await file('repayment', ana, { amount: '900.00', writtenConsent: true });
  office.passDays(31);
  await pay(office, 'MO', '2026-03-31');
  const actor = await office.actor('payroll');
  const { left, lines, recoveries } = await readDebt(office.system, actor, ana);
  expect({ left, lines }).toMatchObject({
    left: '0.00',
    lines: [{ repaid: '900.00', writtenOff: '100.00' }],
  });
  expect(recoveries.map(({ how }) => how)).toEqual(['check', 'write-off', 'pay']);
  expect((await paymentOf(office, recoveries[0]!.cycle.id, ana))?.net).toBe('-200.00');
  // 2 x 4,000 - 900
  expect((await office.store.balances.find(ana)).years[2026]?.gross).toBe('7100.00');
  expect((await readAgedDebts(office.system, actor)).byAge).toEqual([
    '0.00',
    '75.00',
    '0.00',
    '0.00',
    '0.00',
  ]);
  expect((await refusalOf(noticeOf(office.system, actor, ana))).kind).toBe('not-found');
});

test("a title that hides personal details keeps a debt off the department's list", async () => {
  expect(await owedAsSeenBy('other-reviewer')).toEqual({ [ben]: '75.00' });
  const values = { name: 'Detective', hidesDetails: true };
  const row = { table: 'titles', code: '7242', effective: TODAY, values };
  const { id } = await office.submit('payroll', 'table-change', undefined, row);
  await office.act('payroll2', id, { action: 'approve' });
  expect(await owedAsSeenBy('other-reviewer')).toEqual({});
  expect(await owedAsSeenBy('payroll')).toEqual({ [ben]: '75.00' });
});
