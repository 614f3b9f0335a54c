import { factOn } from '../../../domain/record/record';
import { hire } from '../../../forms/personnel/hire';
import {
  ANA,
  CHEMISTRY,
  GENERAL,
  hired,
  PersonnelFile,
  RESEARCH,
  TODAY,
  TWO_JOBS,
} from '../personnel-file';

const HOURLY = { annualRate: undefined, hourlyRate: '20' };
const CHECKING = { routing: '021000021', account: '0055556666', type: 'checking' };
const HEALTH = { code: 'HEALTH', amount: '250.00' };
const ADDRESS = { street: '1 Main St', city: 'Santa Cruz', state: 'CA', zip: '95064' };

describe('the edits of a hire', () => {
  test.each([
    ['a plain hire', {}, []],
    [
      'an account without its percent',
      { funding: { [RESEARCH]: '' } },
      ['101 reject funding.0.percent'],
    ],
    ['a short ZIP code', { address: { ...ADDRESS, zip: '9506' } }, ['111 reject address.zip']],
    [
      'a wrong check digit',
      { deposits: [{ ...CHECKING, routing: '021000022' }] },
      ['123 reject deposits.0.routing'],
    ],
    [
      'a short bank account',
      { deposits: [{ ...CHECKING, account: '123' }] },
      ['124 reject deposits.0.account'],
    ],
    ['an SSN never issued', { ssn: '666-12-3456' }, ['125 reject ssn']],
    ['a malformed email', { email: 'ana@' }, ['126 reject email']],
    ['a long name', { lastName: 'x'.repeat(20) }, ['301 reject payrollName']],
    ['no rate', { annualRate: '' }, ['601 reject annualRate']],
    ['both rates', { hourlyRate: '20' }, ['601 reject hourlyRate']],
    ['a rate of zero', { annualRate: '0' }, ['602 reject annualRate']],
    ['0% on exception time', { percent: '0' }, ['603 reject percent']],
    ['0% on positive time', { ...HOURLY, percent: '0' }, []],
    ['the minimum wage', { ...HOURLY, hourlyRate: '7.25' }, []],
    ['a cent under it', { ...HOURLY, hourlyRate: '7.24' }, ['604 warning hourlyRate']],
    // 7.25 × 2,088 hours
    ['the minimum wage for a year', { annualRate: '15138.00' }, []],
    ['a cent under that', { annualRate: '15137.99' }, ['604 warning annualRate']],
    [
      'unknown codes',
      { department: '9', title: '9' },
      ['605 reject department', '605 reject title'],
    ],
    ['an end on the first day', { end: TODAY }, []],
    ['an end before it', { end: '2026-03-01' }, ['606 reject end']],
    ['a malformed account', { funding: { general: '1' } }, ['607 reject funding.0.account']],
    [
      'funding over the percent',
      { percent: '0.5', funding: { [GENERAL]: '1' } },
      ['608 reject funding'],
    ],
    ['two jobs at full time together', { ...TWO_JOBS, percent: '0.7' }, []],
    ['two jobs over full time', { ...TWO_JOBS, percent: '0.7001' }, ['609 reject percent']],
    [
      'a fault in the second job',
      { percent: '0.5', additionalAppointments: [{ department: CHEMISTRY, percent: '0.5' }] },
      ['601 reject additionalAppointments.0.annualRate'],
    ],
    ['a known supervisor', { supervisor: '7' }, []],
    ['an unknown supervisor', { supervisor: '8' }, ['610 reject supervisor']],
    ['a free id', { id: '8' }, []],
    ['a taken id', { id: '7' }, ['621 reject id']],
    ['a birth on the hire date', { birthDate: TODAY }, ['623 reject birthDate']],
    ['fourteen that day', { birthDate: '2012-03-02' }, []],
    ['fourteen the next day', { birthDate: '2012-03-03' }, ['624 warning birthDate']],
    ['ninety-six', { birthDate: '1930-03-02' }, ['624 warning birthDate']],
    ['two deductions', { deductions: [HEALTH, { code: '403B', percent: '0.10' }] }, []],
    [
      'an unknown deduction',
      { deductions: [{ ...HEALTH, code: 'GYM' }] },
      ['250 reject deductions.0.code'],
    ],
    [
      'one taken earlier',
      { opening: { year: 2026, deductions: { GYM: '5' } } },
      ['250 reject opening.deductions.0.code'],
    ],
    ['no sick leave in California', { leaveCode: 'N' }, ['652 warning leaveCode']],
    ['no sick leave in Florida', { leaveCode: 'N', state: 'FL' }, []],
    ['one deduction twice', { deductions: [HEALTH, HEALTH] }, ['625 reject deductions.1.code']],
    [
      'an amount and a percent',
      { deductions: [{ ...HEALTH, percent: '0.1' }] },
      ['625 reject deductions.0.amount'],
    ],
    ['a split deposit', { deposits: [{ ...CHECKING, amount: '200' }, CHECKING] }, []],
    [
      'no account for the rest',
      { deposits: [{ ...CHECKING, amount: '200' }] },
      ['626 reject deposits.0.amount'],
    ],
    [
      'two accounts for the rest',
      { deposits: [CHECKING, CHECKING] },
      ['626 reject deposits.0.amount'],
    ],
    [
      'deposits over 100%',
      { deposits: [{ ...CHECKING, percent: '0.6' }, { ...CHECKING, percent: '0.6' }, CHECKING] },
      ['626 reject deposits'],
    ],
    ['an old W-4', { w4: { status: 'married', allowances: 3, extra: '25' } }, []],
    ['a new W-4', { w4: { status: 'head', twoJobs: true, credits: '4400' } }, []],
    [
      'a mixed W-4',
      { w4: { status: 'single', allowances: 0, credits: '500' } },
      ['627 reject w4.allowances'],
    ],
    [
      'no department or title',
      { department: '', title: '' },
      ['628 warning department', '628 warning title'],
    ],
    ['no SSN', { ssn: '' }, ['629 information ssn']],
    [
      'a student on a visa',
      { student: { level: 'graduate', units: '12.0' }, visa: 'F-1', nonresident: true },
      [],
    ],
    [
      'opening balances',
      { opening: { year: 2026, federalTax: '820', deductions: { '403B': '55' } } },
      [],
    ],
  ])('%s', (_case, fields, expected) => {
    const file = new PersonnelFile();
    file.colleagues.set('7', { id: '7', entries: hired().entries });
    expect(file.messages('hire', { ...ANA, ...fields })).toEqual(expected);
  });

  test("someone else's SSN", () => {
    expect(new PersonnelFile().messages('hire', ANA, { ssnHolder: '7' })).toEqual([
      '622 reject ssn',
    ]);
  });

  test('it asks for the id, the supervisor, the bare SSN and layoff rights to be looked up', () => {
    expect(hire.needs({ ...ANA, id: '8', supervisor: '7' })).toEqual({
      employees: ['8', '7'],
      ssn: '123456789',
      layoffRightsOn: ANA.hireDate,
    });
  });
});

describe('what a hire records', () => {
  test.each([
    [{}, { annualRate: '48000.00', schedule: 'MO', time: 'exception', exempt: true }],
    [HOURLY, { hourlyRate: '20.0000', schedule: 'BW', time: 'positive', exempt: false }],
  ])('the defaults follow the kind of rate: %j', (fields, expected) => {
    expect(hired({ ...fields, leaveCode: undefined }).asOf(TODAY).primaryAppointment).toMatchObject(
      {
        ...expected,
        number: '10',
        type: 'career',
        percent: '1.0000',
        leaveCode: 'N',
        distributions: [{ account: GENERAL, percent: '1.0000' }],
      },
    );
  });

  test('action code 01, and 13 for further jobs', () => {
    expect(hired().entries[0]?.actionCodes).toEqual(['01']);
    expect(hired(TWO_JOBS).entries[0]?.actionCodes).toEqual(['01', '13']);
  });

  test('a W-4 or DE 4 without a status is single', () => {
    const { facts } = hired({ w4: { exempt: true }, de4: { allowances: 1 } });
    expect(factOn(facts, 'w4', TODAY)?.w4).toEqual({ status: 'single', exempt: true });
    expect(factOn(facts, 'de4', TODAY)?.de4).toEqual({ status: 'single', allowances: 1 });
  });

  test('a W-4 left blank is no W-4', () => {
    expect(factOn(hired({ w4: { status: '', extra: '' } }).facts, 'w4', TODAY)).toBeUndefined();
  });

  test('no SSN or bank account in the clear', () => {
    const file = hired({ deposits: [CHECKING] });
    expect(file.asOf(TODAY).ssn?.lastFour).toBe('6789');
    expect(JSON.stringify(file.facts)).not.toMatch(/123-?45-?6789|0055556666/);
  });
});

test('a retirement or FICA code is an override, which only central payroll gives', () => {
  const override = { ...ANA, retirement: 'N', fica: 'E' };
  expect(new PersonnelFile().messages('hire', override)).toEqual([]);
  expect(new PersonnelFile().messages('hire', override, { byCentralPayroll: false })).toEqual([
    '650 reject retirement',
    '650 reject fica',
  ]);
});
