import { readFileSync } from 'node:fs';
import { OPERATOR } from '../../domain/access/users';
import { rowsOf } from '../../domain/tables/control-tables';
import type { Input } from '../../forms/fields/field';
import { HISTORY_CODES, type HistoryCode } from '../../forms/history/history-codes';
import { issueToken } from '../../operations/access/tokens';
import { apiClient } from '../api/client';
import { readBack, textsOf } from '../files/pdf/read-back';
import { GENERAL, RESEARCH } from '../forms/personnel-file';
import { addBank, pay } from '../setup/pay-office';
import { PHONE, useWebOffice, type Tab } from './web-office';

const web = useWebOffice();

/** The document that each view must lead to. */
const documents = {} as Record<HistoryCode, string>;
let ana: string;
let mistake: string;

async function commit(form: string, employee: string | undefined, fields: Input) {
  const { id } = await web.office.submit('preparer', form, employee, fields);
  expect(await web.office.act('reviewer', id, { action: 'approve' })).toMatchObject({
    state: 'committed',
  });
  return id;
}

const statusOf = async (tab: Tab, address: string) =>
  (await tab.page.request.get(address)).status();

async function api(user: string, address: string) {
  const { system } = web.office;
  return apiClient(web.url, await issueToken(system, OPERATOR, user)).get(address);
}

beforeAll(async () => {
  const { office } = web;
  const sue = await office.hire({ firstName: 'Sue', lastName: 'Marsh' });
  ana = await office.hire({
    type: 'academic',
    title: '1100',
    annualRate: '90000',
    supervisor: sue,
    birthDate: '1980-02-03',
  });
  await office.addUser('sue', { roles: ['employee'], employee: sue });
  await office.addUser('ana', { roles: ['employee'], employee: ana });
  const file = (form: string, fields: Input) =>
    commit(form, ana, { effective: '2025-07-01', ...fields });
  const received = '2025-06-02';
  documents.HSUM = await file('rate-change', { annualRate: '120000' });
  documents.HADC = documents.HADF = await file('funding-change', {
    effective: '2025-09-01',
    funding: { [GENERAL]: '0.6', [RESEARCH]: '0.4' },
  });
  documents.HPER = documents.HWHO = await file('name-change', {
    lastName: 'Nguyễn',
    socialSecurityCardSeen: true,
  });
  documents.HLIC = await file('license', { code: 'RN', expires: '2026-01-31' });
  documents.HHNR = await file('honor', { code: 'FELLOW', received });
  documents.HAWD = await file('award', { code: 'SPOT', received, amount: '250' });
  documents.HBKG = await file('background-check', {
    code: 'PRINTS',
    checked: received,
    result: 'cleared',
  });
  const sabbatical = {
    begin: '2025-11-01',
    return: '2026-03-01',
    type: '02',
    paid: true,
    share: '0.67',
  };
  documents.HLOA = documents.HSLV = documents.HSLA = await commit('leave', ana, sabbatical);
  mistake = await file('rate-change', { effective: '2026-03-01', annualRate: '210000' });
  await commit('rescind', undefined, { document: mistake, reason: 'Digits transposed' });
});

test('every view shows its document at once, links to it, and passes axe on a phone', async () => {
  const leo = await web.office.hire({ firstName: 'Leo', vacation: '40', sick: '16' });
  const layoff = { type: 'indefinite', noticeDate: '2026-01-02', effective: '2026-02-02' };
  documents.HLOF = documents.HSEP = await commit('layoff', leo, layoff);
  const tab = await web.signedIn('preparer', PHONE);
  for (const code of HISTORY_CODES) {
    const address = `/employees/${['HLOF', 'HSEP'].includes(code) ? leo : ana}/history/${code}`;
    const page = await tab.page.request.get(address);
    expect([code, await page.text()]).toEqual([
      code,
      expect.stringContaining(`href="/documents/${documents[code]}"`),
    ]);
  }
  await addBank(web.office);
  await pay(web.office, 'MO', '2026-02-28');
  // 40 hours x 55,200 / 2,088
  expect((await api('preparer', `/employees/${leo}/history?view=HSEP`)).body.rows).toMatchObject([
    { cells: { vacationPaid: { text: '40 hours, $1,057.47' }, sickLeave: { text: '16 hours' } } },
  ]);
  // One of each layout: the timeline, rows, groups and cards.
  for (const part of ['', '/hwho', '/hadf', '/hper']) {
    expect(await tab.open(`/employees/${ana}/history${part}`)).toBe(200);
    expect(await tab.faults()).toEqual([]);
  }
});

test('a preparer goes from the record to a view, and chooses its date, order and rescinded entries', async () => {
  const tab = await web.signedIn('preparer');
  const rates = async () => (await tab.rows('Appointment summary')).map((row) => row[2]);
  await tab.open(`/employees/${ana}`);
  // The job, two accounts at 100%, 60% and 40%, and the sabbatical.
  expect(await tab.page.locator('.career-chart rect').count()).toBe(5);
  await tab.follow('Appointment summary');
  expect(await rates()).toEqual(['$120,000.00 a year', '$90,000.00 a year']);
  await tab.fill({ Order: 'Oldest first', 'Rescinded entries': 'Show' });
  await tab.press('Show');
  expect(await rates()).toEqual(['$90,000.00 a year', '$120,000.00 a year', '$210,000.00 a year']);
  expect(await tab.text('tbody tr:last-child')).toMatch(
    new RegExp(`${mistake}\\s+Rescinded by D`, 'i'),
  );
  await tab.fill({ 'As of': '063025' });
  await tab.press('Show');
  expect(await rates()).toEqual(['$90,000.00 a year']);
  await tab.follow('Leaves of absence');
  expect(await tab.text('.empty')).toBe('Nothing is on record as of Jun 30, 2025.');

  expect(await tab.open(`/employees/${ana}/history/hsum?asOf=2025-02-30`)).toBe(400);
  expect(await tab.text('[role=alert]')).toContain('date');
  const exported = await tab.page.request.get(`/employees/${ana}/history/hawd?format=csv`);
  expect(await exported.text()).toMatch(new RegExp(`\\$250\\.00.*${documents.HAWD}`));
});

test('programs read the same entries', async () => {
  const { body } = await api(
    'preparer',
    `/employees/${ana}/history?view=hsum&order=oldest&rescinded=true`,
  );
  expect(body.rows).toMatchObject([
    { date: '2020-01-06', cells: { rate: { value: '90000.00/year', text: '$90,000.00 a year' } } },
    { documents: [documents.HSUM], standing: 'current' },
    { documents: [mistake], standing: 'rescinded' },
  ]);
  expect((await api('preparer', `/employees/${ana}/history?view=HXYZ`)).status).toBe(404);
  expect((await api('other-preparer', `/employees/${ana}/history?view=HSUM`)).status).toBe(403);
});

test('a hire that was rescinded is in every view only on request', async () => {
  const id = await web.office.hire({ firstName: 'Nell' });
  const { entries } = (await web.office.store.employees.find(id))!;
  const undoing = await web.office.submit('payroll', 'rescind', undefined, {
    document: entries[0]!.document,
    reason: 'Never came',
  });
  await web.office.act('reviewer', undoing.id, { action: 'approve' });
  const tab = await web.signedIn('payroll');
  for (const part of [
    'history',
    'messages',
    ...HISTORY_CODES.map((code) => `history/${code}?rescinded=true`),
  ]) {
    expect([part, await statusOf(tab, `/employees/${id}/${part}`)]).toEqual([part, 200]);
  }
  expect((await api('payroll', `/employees/${id}/history?view=HSUM`)).body.rows).toEqual([]);
  expect(await statusOf(tab, `/employees/${id}/verification-letter`)).toBe(404);
});

test('IMSG lists what is amiss and what was accepted, and nothing of a rescinded document', async () => {
  const tab = await web.signedIn('reviewer', PHONE);
  await tab.open(`/employees/${ana}`);
  await tab.follow('Warnings on record');
  expect((await tab.rows('On the record today')).map(([number]) => number)).toEqual([
    '1501',
    '1506',
  ]);
  const raises = (await tab.rows('Accepted on documents')).filter(([number]) => number === '220');
  expect(raises.map((row) => row.slice(2, 5))).toEqual([
    [`Rate change ${documents.HSUM}`, 'Jul 1, 2025', 'Pat Preparer'],
  ]);
  expect(await tab.faults()).toEqual([]);
  const { body } = await api('payroll', `/employees/${ana}/messages`);
  expect(body.accepted).toContainEqual(
    expect.objectContaining({ number: 220, document: documents.HSUM }),
  );
});

test('an employee downloads their letter on a phone, with pay only if they ask', async () => {
  const tab = await web.signedIn('ana', PHONE);
  await tab.open(`/employees/${ana}`);
  async function download(name: string) {
    const link = tab.page.getByRole('link', { name, exact: true });
    const [file] = await Promise.all([tab.page.waitForEvent('download'), link.click()]);
    return textsOf((await readBack(readFileSync(await file.path()))).flat()).join(' ');
  }
  const plain = await download('Employment verification letter');
  expect(plain).toMatch(/Ana Nguyễn is employed by .* since Jan 6, 2020.*Professor/);
  expect(plain).not.toContain('$');
  expect(await download('The letter with pay')).toContain('$120,000.00 a year');
  const logged = await web.office.store.audit.list({ about: ana, limit: 2 });
  expect(logged.map(({ user, details }) => `${user}: ${details}`)).toEqual([
    'ana: With pay',
    'ana: Without pay',
  ]);
});

test('each reader has only their part, and a title can hide the rest from a department', async () => {
  const parts = [
    'history/hsum',
    'history/hlof',
    'history/hper',
    'history/hbkg',
    'messages',
    'verification-letter',
    'verification-letter?pay=true',
  ];
  async function openTo(user: string) {
    const tab = await web.signedIn(user);
    const statuses = await Promise.all(
      parts.map((part) => statusOf(tab, `/employees/${ana}/${part}`)),
    );
    expect(statuses.filter((status) => status !== 200 && status !== 403)).toEqual([]);
    return parts.filter((_, position) => statuses[position] === 200);
  }
  expect(await openTo('other-preparer')).toEqual([]);
  expect(await openTo('sue')).toEqual(['history/hsum']);
  expect(await openTo('preparer')).toEqual(parts.slice(0, -1));
  await web.office.store.tables.append({
    recordedAt: web.office.system.now(),
    rows: rowsOf('titles', { '1100': { name: 'Professor', hidesDetails: true } }),
  });
  expect(await openTo('preparer')).toEqual(['history/hsum', 'history/hlof', 'messages']);
  expect(await openTo('payroll')).toEqual(parts);
});
