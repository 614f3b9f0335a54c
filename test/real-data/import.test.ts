import { readFileSync } from 'node:fs';
import path from 'node:path';
import Decimal from 'decimal.js';
import { factsOf } from '../../domain/record/facts';
import { recordAsOf } from '../../domain/record/record';
import { readRecord } from '../../operations/employees/records';
import { searchEmployees } from '../../operations/employees/search';
import { previewImport, submitImport } from '../../operations/imports/start-import';
import { nameChange, Office, refusalOf, TODAY } from '../setup/office';
import { pay } from '../setup/pay-office';

const ROSTERS = [
  {
    name: 'chicago-2018.csv',
    people: 32_812,
    figures: { salaried: 24_951, annualRates: '2178570595.68', hourly: 7_861, departments: 36 },
    defaults: { state: 'IL', schedule: 'MO' },
  },
  { name: 'uw-madison-2026-03.xlsx', people: 22_405, figures: { unpaid: 1_268, titles: 1_329 } },
];

describe.each(ROSTERS)('$name', ({ name, people, figures, defaults }) => {
  let office: Office;
  beforeAll(async () => {
    office = await Office.open();
  });
  afterAll(() => office.close());

  async function submit() {
    const bytes = readFileSync(path.join(process.env.PPS_REAL_DATA!, 'data', 'rosters', name));
    const actor = await office.actor('payroll');
    const plan = await previewImport(office.system, actor, { name, bytes, defaults });
    const { document } = await submitImport(office.system, actor, { name, bytes }, plan);
    return office.settled(document.id);
  }

  async function storedFigures() {
    const stored = await office.store.connection.collection('employees').find().toArray();
    const jobs = stored.map(
      ({ entries }) => recordAsOf(factsOf(entries), TODAY).primaryAppointment,
    );
    const annualRates = jobs.flatMap(({ annualRate }) => annualRate ?? []);
    return {
      people: jobs.length,
      salaried: annualRates.length,
      annualRates: annualRates.reduce((sum, rate) => sum.plus(rate), new Decimal(0)).toFixed(2),
      hourly: jobs.filter(({ hourlyRate }) => hourlyRate !== undefined).length,
      unpaid: jobs.filter(({ percent }) => percent === '0.0000').length,
      departments: new Set(jobs.map(({ department }) => department)).size,
      titles: new Set(jobs.map(({ title }) => title)).size,
    };
  }

  test('loads as it is, once a second person in payroll approves', async () => {
    const { id, state } = await submit();
    expect([state, await office.store.employees.count()]).toEqual(['review', 0]);

    expect((await office.act('payroll2', id, { action: 'approve' })).state).toBe('committed');

    expect(await office.store.employees.count()).toBe(people);
    expect(await storedFigures()).toMatchObject({ people, ...figures });
  });

  // Reading a roster again takes a while, so the smaller one stands for both.
  if (!defaults) {
    test('adds nobody the second time', async () => {
      expect((await refusalOf(submit())).messages[0]).toMatchObject({ number: 802 });
      expect(await office.store.employees.count()).toBe(people);
    });
  }

  if (defaults) {
    test('is paid monthly in Illinois: a twelfth of each salary, and no time for the hourly', async () => {
      const { id, totals } = await pay(office, 'MO', '2026-03-31');

      const twelfths = new Map<string, string>();
      for (const employee of await office.store.employees.inRange({})) {
        const { annualRate } = recordAsOf(factsOf(employee.entries), TODAY).primaryAppointment;
        if (annualRate)
          twelfths.set(
            employee.id,
            new Decimal(annualRate).div(12).toFixed(2, Decimal.ROUND_HALF_UP),
          );
      }
      const wrong = [];
      for await (const { employee, gross, taken } of office.store.payments.each(id)) {
        // Illinois takes 4.95% of wages less the pension contribution, with no allowance claimed.
        const amountOf = (wanted: string) =>
          taken.find(({ kind, code }) => [kind, code].includes(wanted))?.amount ?? 0;
        const illinois = new Decimal(gross)
          .minus(amountOf('retirement'))
          .times('0.0495')
          .toFixed(2, Decimal.ROUND_HALF_UP);
        if (gross !== twelfths.get(employee) || !new Decimal(illinois).eq(amountOf('state')))
          wrong.push(employee);
      }
      expect(wrong).toEqual([]);
      expect(totals).toMatchObject({
        paid: 24_951,
        checks: 24_951,
        exceptions: { 'no-time': 7_861 },
      });
    });
  }

  test('gives records that take a name change', async () => {
    const auditor = await office.actor('auditor');
    const { id: employee } = (await searchEmployees(office.system, auditor, {})).items[0]!;
    const change = { ...nameChange('Madeup'), firstName: 'Al' };
    const { id } = await office.submit('payroll', 'name-change', employee, change);

    expect((await office.act('payroll2', id, { action: 'approve' })).state).toBe('committed');

    const view = await readRecord(office.system, auditor, employee);
    expect(view.record.name).toMatchObject({ firstName: 'Al', lastName: 'Madeup' });
    expect(view.employee.entries.map(({ form }) => form)).toEqual([
      'employee-import',
      'name-change',
    ]);
    const found = await searchEmployees(office.system, auditor, { text: 'Madeup' });
    expect(found.items).toMatchObject([{ id: employee }]);
  });
});
