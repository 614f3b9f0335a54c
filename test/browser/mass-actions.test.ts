import { issueToken } from '../../operations/access/tokens';
import { apiClient } from '../api/client';
import { HOME } from '../setup/office';
import { PHONE, useWebOffice } from './web-office';

const web = useWebOffice();

test('a merit list is previewed, corrected by hand, by a file and as JSON, and approved on a phone', async () => {
  const { office } = web;
  const { id: roster } = await office.submitRoster('payroll', [
    'Employee ID,Name,Annual Salary,department,hireDate',
    ...['Abara', 'Bell', 'Cruz', 'Dunn'].map(
      (name, position) => `070${position},"${name}, Sam",50000,${HOME},2020-01-06`,
    ),
  ]);
  await office.act('payroll2', roster, { action: 'approve' });

  const tab = await web.signedIn('preparer');
  const results = async () =>
    (await tab.rows('Roster')).map(([, , after]) => after!.split('\n')[0]);
  await tab.open('/forms/merit-list');
  await tab.fill({
    'Effective date': '070126',
    'Usual rise': '3%',
    Department: `General Administration (${HOME})`,
  });
  await tab.press('Preview the roster');
  const id = tab.path.split('/').at(-1)!;

  await tab.follow(/row of Abara/);
  await tab.fill({ 'Leave out': true, 'Their own rise': '4%' });
  await tab.press('Save the row');
  expect(await tab.text()).toContain('Leave the row out or give one figure');
  expect(await tab.faults()).toEqual([]);
  await tab.fill({ 'Their own rise': '' });
  await tab.press('Save the row');

  await tab.open(`/documents/${id}/roster/figures`);
  const upload = async (text: string) => {
    await tab
      .field('File')
      .setInputFiles({ name: 'merits.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
    await tab.press('Upload');
  };
  await upload('Employee id,Merit %\n701,4.5\n999,2');
  expect(await tab.text()).toMatch(/Line 3.*"999" is not on the roster/);
  expect(await tab.faults()).toEqual([]);
  await upload('Employee id,Merit %\n701,4.5');

  const api = apiClient(
    new URL(tab.page.url()).origin,
    await issueToken(office.system, await office.actor('preparer'), 'preparer'),
  );
  await api.patch(`/documents/${id}/roster`, { rows: [{ employee: '0702', annualRate: '53000' }] });
  expect((await api.get(`/documents/${id}/roster?q=cru`)).body).toMatchObject({
    items: [{ employee: '0702', outcome: 'individual', facts: [{ annualRate: '53000.00' }] }],
    counts: { people: 3, 'left-out': 1 },
    yearly: '6750.00',
  });

  await tab.follow('Read the roster');
  expect(await results()).toEqual([
    'Left out',
    '$52,250.00 a year (+4.5%)',
    '$53,000.00 a year (+6%)',
    '$51,500.00 a year (+3%)',
  ]);
  expect(await tab.faults()).toEqual([]);
  await tab.follow('Go on to submit');
  await tab.press('Submit for review');
  await tab.reachesStage('In review');

  const reviewer = await web.signedIn('reviewer', PHONE);
  await reviewer.open(`/documents/${id}`);
  expect(await reviewer.text()).toContain('3 people changed, for $6,750.00 a year more in pay');
  expect(await reviewer.faults()).toEqual([]);
  await reviewer.press('Approve');
  await reviewer.reachesStage('Committed');

  await tab.open(`/documents/${id}`);
  await tab.follow('Take it back');
  expect(await tab.field('Document').inputValue()).toBe(id);
});
