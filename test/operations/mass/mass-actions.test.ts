import type { Document } from '../../../domain/documents/document';
import { factsOf } from '../../../domain/record/facts';
import { recordAsOf } from '../../../domain/record/record';
import { rowsOf } from '../../../domain/tables/control-tables';
import type { Input } from '../../../forms/fields/field';
import { viewDocument } from '../../../operations/documents/view';
import { correctRows } from '../../../operations/mass/correct-rows';
import { viewRoster } from '../../../operations/mass/roster-view';
import { verify } from '../../../operations/verify/verify';
import { endTransactionsOf } from '../../setup/dead-transactions';
import { sharedServices, startPps } from '../../setup/installation';
import { HOME, Office, OTHER, refusalOf } from '../../setup/office';
import { addBank, pay, paymentOf } from '../../setup/pay-office';
import { waitFor } from '../../setup/wait-for';

const [GENERAL, RESEARCH] = ['7-660204--19900--2', '7-445075--57139--2'];
const [CLERKS, NURSES] = [
  ['701', '702', '703', '704'],
  ['705', '706'],
];
const PEOPLE = [...CLERKS, ...NURSES];

let office: Office;

beforeAll(async () => {
  office = await Office.open({ batchSize: 2 });
  await addBank(office);
  const rows = rowsOf('titles', {
    '4722': { name: 'Clerk', unit: 'CX' },
    '9139': { name: 'Nurse', unit: 'NX' },
  });
  await office.store.tables.append({ recordedAt: office.system.now(), rows });
  const { id } = await office.submitRoster('payroll', [
    'Employee ID,Name,Annual Salary,title,department,hireDate',
    ...PEOPLE.map(
      (each) =>
        `${each},"Sample, Sam",36000,${CLERKS.includes(each) ? `4722,${HOME}` : `9139,${OTHER}`},2020-01-06`,
    ),
  ]);
  await office.act('payroll2', id, { action: 'approve' });
});

afterAll(() => office.close());

const only = (...ids: string[]) => ({ employees: ids.map((employee) => ({ employee })) });
const submit = (form: string, fields: Input, user = 'payroll') =>
  office.submit(user, form, undefined, fields);
const approve = ({ id }: Document, user = 'payroll2') =>
  office.act(user, id, { action: 'approve' });
const numbersOf = ({ messages }: { messages: { number: number }[] }) =>
  messages.map(({ number }) => number);

async function commit(form: string, fields: Input) {
  const document = await approve(await submit(form, fields));
  expect(document.state).toBe('committed');
  return document;
}

const takeBack = ({ id }: Document, fields: Input = {}) =>
  commit('mass-rescind', { document: id, reason: 'In error', ...fields });

async function ratesOn(date: string, ids = PEOPLE) {
  const records = await office.store.employees.findMany(ids);
  return ids.map((id) =>
    Number(recordAsOf(factsOf(records.get(id)!.entries), date).primaryAppointment.annualRate),
  );
}

async function changeRate(employee: string, effective: string, annualRate: string) {
  const document = await office.submit('payroll', 'rate-change', employee, {
    effective,
    annualRate,
  });
  return approve(document, document.department === HOME ? 'reviewer' : 'other-reviewer');
}

async function paymentsFor(end: string, ids: string[]) {
  const { id } = await pay(office, 'MO', end);
  return Promise.all(ids.map(async (each) => (await paymentOf(office, id, each))!));
}

test('a reduction and its restoration, a deduction and an account change all reach pay', async () => {
  const code = 'PARKING';
  await commit('temporary-reduction', {
    effective: '2026-03-01',
    percent: '3.5%',
    units: 'CX',
    rows: [
      { employee: '702', leaveOut: true },
      { employee: '703', percent: '2%' },
    ],
  });
  await commit('deduction-change', {
    effective: '2026-03-01',
    code,
    amount: '45',
    starts: true,
    units: 'NX',
  });
  await commit('account-change', {
    effective: '2026-03-01',
    from: GENERAL,
    to: RESEARCH,
    ...only('705'),
  });
  const march = await paymentsFor('2026-03-31', ['701', '702', '703', '705']);
  // $3,000 less 3.5%, in full, less 2%, and in another unit.
  expect(march.map(({ gross }) => gross)).toEqual(['2895.00', '3000.00', '2940.00', '3000.00']);
  expect(march.map(({ taken }) => taken.find((each) => each.code === code)?.amount)).toEqual([
    undefined,
    undefined,
    undefined,
    '45.00',
  ]);
  expect(march.map((payment) => JSON.stringify(payment.earnings).includes(RESEARCH))).toEqual([
    false,
    false,
    false,
    true,
  ]);

  const restored = await commit('restoration', { effective: '2026-04-01', units: 'CX' });
  expect(restored.subject).toBe('Unit CX, 3 people');
  // Adding 3.5% back would give $2,996.33.
  expect((await paymentsFor('2026-04-30', ['701', '703'])).map(({ gross }) => gross)).toEqual([
    '3000.00',
    '3000.00',
  ]);
});

test('a back-dated adjustment gives back pay, and is taken back for one and then for all', async () => {
  const adjustment = await commit('range-adjustment', {
    effective: '2026-04-01',
    percent: '2%',
    units: 'NX',
  });
  await takeBack(adjustment, only('706'));
  // $3,060 for May, and $60 for April.
  expect((await paymentsFor('2026-05-31', NURSES)).map(({ gross }) => gross)).toEqual([
    '3120.00',
    '3000.00',
  ]);
  expect((await office.settled(adjustment.id)).state).toBe('committed');

  const { id } = await takeBack(adjustment);
  expect(await office.settled(adjustment.id)).toMatchObject({
    state: 'rescinded',
    rescindedBy: id,
  });
  expect(await ratesOn('2026-06-01', NURSES)).toEqual([36000, 36000]);
  const again = await office.draft('payroll', 'mass-rescind', undefined, {
    document: adjustment.id,
    reason: 'Twice',
  });
  expect(numbersOf(again)).toEqual([1460]);
  expect((await verify(office.system, await office.actor('auditor'))).findings).toEqual([]);
});

test("a department's merit list is corrected as a draft, and reaches nobody outside it", async () => {
  const fields = { effective: '2026-07-01', department: HOME, percent: '3%' };
  const draft = (more: Input) =>
    office.draft('preparer', 'merit-list', undefined, { ...fields, ...more });
  expect((await refusalOf(draft({ department: OTHER }))).kind).toBe('forbidden');
  expect(numbersOf(await draft({ department: '' }))).toEqual([1401]);
  expect(numbersOf(await draft({ rows: [{ employee: '705', percent: '9%' }] }))).toEqual([1406]);
  expect(
    (await refusalOf(office.draft('preparer', 'range-adjustment', undefined, fields))).kind,
  ).toBe('forbidden');

  const { id } = await draft({ rows: [{ employee: '701', leaveOut: true }] });
  const [preparer, outsider] = [
    await office.actor('preparer'),
    await office.actor('other-reviewer'),
  ];
  await correctRows(office.system, preparer, id, 1, [
    { employee: '701' },
    { employee: '702', leaveOut: true },
    { employee: '703', annualRate: '40000' },
  ]);
  expect((await refusalOf(viewRoster(office.system, outsider, id))).kind).toBe('forbidden');
  const list = await approve(await office.act('preparer', id, { action: 'submit' }), 'reviewer');
  expect(await ratesOn('2026-07-01')).toEqual([37080, 36000, 40000, 37080, 36000, 36000]);
  expect((await office.store.employees.find('701'))!.entries.at(-1)).toMatchObject({
    document: id,
    actionCodes: ['27'],
  });
  await approve(
    await submit('mass-rescind', { document: list.id, reason: 'In error' }, 'preparer'),
    'reviewer',
  );
  expect(await ratesOn('2026-07-01')).toEqual(PEOPLE.map(() => 36000));
});

test("a department's list goes on to central payroll if a rate leaves its range", async () => {
  const rows = rowsOf('salary-ranges', { '4722': { name: 'Clerk', annualMaximum: '42000.00' } });
  await office.store.tables.append({ recordedAt: office.system.now(), rows });
  const fields = {
    effective: '2026-07-01',
    department: HOME,
    rows: [{ employee: '701', annualRate: '42000.01' }],
  };
  const list = await approve(await submit('merit-list', fields, 'preparer'), 'reviewer');
  expect([list.state, list.route[list.step]!.role, numbersOf(list)]).toEqual([
    'review',
    'payroll',
    [1424],
  ]);
  await office.act('preparer', list.id, { action: 'withdraw' });
});

test('a rate that changes after the preview sends the whole action back, and is never overwritten', async () => {
  const submitted = await submit('range-adjustment', { effective: '2026-08-01', percent: '10%' });
  const raise = await changeRate('706', '2026-07-15', '40000');
  const { newObstacles } = await viewDocument(
    office.system,
    await office.actor('payroll2'),
    submitted.id,
  );
  expect(newObstacles).toMatchObject([{ number: 1413, message: expect.stringContaining('(706)') }]);

  // The last batch fails, after two have been staged.
  expect(await approve(submitted)).toMatchObject({ state: 'draft', returned: true });
  expect(await ratesOn('2026-08-01')).toEqual([36000, 36000, 36000, 36000, 36000, 40000]);
  expect(
    await office.store.connection
      .collection('employees')
      .countDocuments({ staged: { $exists: true } }),
  ).toBe(0);

  const { messages } = await refusalOf(office.act('payroll', submitted.id, { action: 'submit' }));
  expect(messages).toMatchObject([{ number: 1410, message: expect.stringContaining(raise.id) }]);
  const again = await office.act('payroll', submitted.id, {
    action: 'submit',
    acceptWarnings: true,
  });
  expect(
    (await refusalOf(office.act('payroll2', again.id, { action: 'approve', revision: 1 }))).kind,
  ).toBe('conflict');
  const committed = await approve(again);
  expect(await ratesOn('2026-08-01')).toEqual([39600, 39600, 39600, 39600, 39600, 44000]);

  const undoing = await office.draft('payroll', 'rescind', undefined, {
    document: raise.id,
    reason: 'In error',
  });
  expect(undoing.messages).toMatchObject([
    { number: 755, message: expect.stringContaining(committed.id) },
  ]);
  await takeBack(committed);
  await approve(await office.act('payroll', undoing.id, { action: 'submit' }), 'other-reviewer');
});

test('a hire is rescinded only once a mass action has been taken back for that person', async () => {
  const employee = await office.hire();
  const hire = (await office.store.employees.find(employee))!.entries[0]!.document;
  const adjustment = await commit('range-adjustment', {
    effective: '2026-08-01',
    percent: '1%',
    ...only(employee),
  });
  const undoing = (document: string) =>
    office.draft('payroll', 'rescind', undefined, { document, reason: 'In error' });
  expect(numbersOf(await undoing(adjustment.id))).toEqual([751]);
  const blocked = await undoing(hire);
  expect(blocked.messages).toContainEqual(
    expect.objectContaining({
      number: 752,
      message: expect.stringContaining('for this person alone'),
    }),
  );
  await takeBack(adjustment);
  const submitted = await office.act('payroll', blocked.id, {
    action: 'submit',
    acceptWarnings: true,
  });
  expect((await approve(submitted, 'reviewer')).state).toBe('committed');
});

test("a row like everyone's bars no reviewer, and one set for them alone does", async () => {
  const fields = { effective: '2026-09-01', percent: '5%', units: 'CX' };
  await office.addUser('payroll3', { roles: ['payroll'], employee: '702' });
  const own = (line: Input) => ({ rows: [{ employee: '702', ...line }] });
  const others = ['701', '703', '704'].map((employee) => ({ employee, leaveOut: true }));
  const earlier = await commit('merit-list', { ...fields, ...own({ percent: '10%' }) });
  const undoing = await submit('mass-rescind', { document: earlier.id, reason: 'In error' });
  expect((await refusalOf(approve(undoing, 'payroll3'))).kind).toBe('forbidden');
  await approve(undoing);
  const routes: [string, Input][] = [
    ['range-adjustment', own({ percent: '10%' })],
    ['range-adjustment', own({ leaveOut: true })],
    ['merit-list', { rows: others }],
    ['temporary-reduction', own({ percent: '0' })],
  ];
  for (const [form, more] of routes) {
    const document = await submit(form, { ...fields, ...more });
    expect((await refusalOf(approve(document, 'payroll3'))).kind).toBe('forbidden');
  }
  await approve(await submit('range-adjustment', fields), 'payroll3');
  expect(await ratesOn('2026-09-01', CLERKS)).toEqual([37800, 37800, 37800, 37800]);
});

test('with its worker killed between batches, nobody has changed, and the next worker changes all once', async () => {
  const { connection, documents, employees, name } = office.store;
  const before = await ratesOn('2026-11-01');
  const { id } = await submit('range-adjustment', { effective: '2026-11-01', percent: '10%' });
  await office.stopWorker();

  // A write that is never committed holds the last batch up.
  const session = await connection.startSession();
  session.startTransaction();
  await connection
    .collection('employees')
    .updateOne({ _id: '706' as never }, { $set: { held: true } }, { session });
  const services = sharedServices(connection.name);
  const worker = startPps(['worker', '--data', office.dataDirectory], {
    ...services,
    MONGODB_URI: `${services.MONGODB_URI}&appName=${name}`,
    PPS_BATCH_SIZE: '2',
  });
  try {
    await office.queue('payroll2', id, 'approve');
    await waitFor(async () => (await documents.find(id))!.staging?.done === 4);
  } finally {
    await worker.stop('SIGKILL');
    await endTransactionsOf(office.store);
    await session.abortTransaction();
    await session.endSession();
  }
  expect(await ratesOn('2026-11-01')).toEqual(before);

  // A form that commits meanwhile pushes that person's staged entry aside.
  const first = (await employees.find('701'))!;
  const note = {
    document: 'D0',
    form: 'name-change',
    recordedAt: office.system.now(),
    actionCodes: [],
    facts: [],
  };
  await office.store.transaction(() => employees.append(first, note));
  await office.startWorker();
  expect((await office.settled(id)).state).toBe('committed');
  expect(await ratesOn('2026-11-01')).toEqual(before.map((rate) => (rate * 11) / 10));
  const records = [...(await employees.findMany(PEOPLE)).values()];
  expect(
    records.map(({ entries }) => entries.filter(({ document }) => document === id).length),
  ).toEqual(PEOPLE.map(() => 1));
});
