import { OPERATOR } from '../../domain/access/users';
import { rowsOf } from '../../domain/tables/control-tables';
import type { Input } from '../../forms/fields/field';
import { issueToken } from '../../operations/access/tokens';
import { PHONE, useWebOffice } from './web-office';

const web = useWebOffice();

async function commit(form: string, employee: string, fields: Input) {
  const { id } = await web.office.submit('preparer', form, employee, fields);
  expect((await web.office.act('reviewer', id, { action: 'approve' })).state).toBe('committed');
  return id;
}

test('a sabbatical is extended from the record, and its credit and service can be read', async () => {
  const { office } = web;
  const rows = rowsOf('titles', { '1300': { name: 'Assistant Professor' } });
  await office.store.tables.append({ recordedAt: office.system.now(), rows });
  const id = await office.hire({
    type: 'academic',
    title: '1300',
    hireDate: '2020-07-01',
    annualRate: '90000.00',
  });
  const effective = '2025-06-30';
  await commit('sabbatical-credit', id, {
    effective,
    balance: '12',
    reason: 'From the paper file',
  });
  await commit('academic-service', id, { effective, count: 'eight-year', extension: '3' });
  await commit('review-dates', id, { effective, probationEnd: '2026-12-31' });
  await commit('leave', id, {
    begin: '2026-03-01',
    return: '2026-07-01',
    type: '02',
    share: '67%',
  });

  const tab = await web.signedIn('preparer');
  await tab.open(`/employees/${id}`);
  expect(await tab.text()).toContain('17 of 27 quarters');
  await tab.follow('Extend a leave');
  expect(await tab.field('Leave').inputValue()).toBe('2026-03-01');
  await tab.fill({ 'New expected return': '110126' });
  await tab.page.getByRole('table', { name: 'Sabbatical distributions' }).waitFor();
  await tab.press('Submit for review');
  await tab.reachesStage('In review');
  expect((await tab.rows('Sabbatical distributions'))[1]!.slice(1)).toEqual([
    '67%',
    'Mar 1, 2026',
    'Oct 31, 2026',
  ]);
  await office.act('reviewer', tab.path.split('/').at(-1)!, { action: 'approve' });

  await office.addUser('ana', { employee: id });
  const phone = await web.signedIn('ana', PHONE);
  await phone.open(`/employees/${id}`);
  await phone.follow('Sabbatical credit, service and leaves in full');
  expect(await phone.text()).toMatch(/Probation ends\s+Sep 2, 2027/); // 245 days later
  expect(await phone.text()).toContain('Extended from Jul 1, 2026 to Nov 1, 2026');
  expect((await phone.rows('Sabbatical credit')).map((row) => row[4])).toEqual([
    '2',
    '14',
    '12',
    '15',
  ]);
  expect(await phone.faults()).toEqual([]);

  const read = async (user: string) =>
    tab.page.request.get(`/api/employees/${id}/leaves?asOf=2027-02-28`, {
      headers: { Authorization: `Bearer ${await issueToken(office.system, OPERATOR, user)}` },
    });
  expect(await (await read('preparer')).json()).toMatchObject({
    probationEnd: '2027-09-02',
    leaves: [{ return: '2026-11-01', changes: [{ was: '2026-07-01' }] }],
    sabbaticalCredit: 3,
    service: [{ count: 'eight-year', served: 20, limit: 27 }],
  });
  expect((await read('other-preparer')).status()).toBe(403);
});
