import { rowsOf, type TableRow } from '../control-tables';
import { STANDARD_CALENDAR, SUMMER_PAY_TYPE, SUPPLEMENT_PAY_TYPE } from '../leave-tables';

const LADDER_RANK = { earnsSabbatical: true, mostYearsOfCredit: 10 };
const BESIDE_SALARY = { method: 'amount', covered: true, inRegularRate: false } as const;

export const LEAVE_ROWS: TableRow[] = [
  ...rowsOf('academic-calendars', {
    [STANDARD_CALENDAR]: {
      name: 'Quarters',
      terms: [
        { name: 'Fall', serviceBegins: '09-21', serviceEnds: '12-11' },
        { name: 'Winter', serviceBegins: '01-04', serviceEnds: '03-19' },
        { name: 'Spring', serviceBegins: '03-24', serviceEnds: '06-11' },
      ],
      firstOfNineMonths: 10,
    },
    SEMESTER: {
      name: 'Semesters',
      terms: [
        { name: 'Fall', serviceBegins: '08-19', serviceEnds: '12-18' },
        { name: 'Spring', serviceBegins: '01-16', serviceEnds: '05-14' },
      ],
      firstOfNineMonths: 9,
    },
  }),
  ...rowsOf('academic-titles', {
    '1100': { name: 'Professor', ...LADDER_RANK },
    '1200': { name: 'Associate Professor', ...LADDER_RANK },
    '1300': { name: 'Assistant Professor', ...LADDER_RANK, count: 'eight-year', limitInYears: 8 },
    '1630': { name: 'Lecturer', earnsSabbatical: false, count: 'unit-18' },
    '2310': { name: 'Teaching Assistant', earnsSabbatical: false, count: 'teaching-assistant' },
    '3258': {
      name: 'Adjunct Professor',
      earnsSabbatical: false,
      count: 'state-funds',
      fund: '19900',
    },
  }),
  ...rowsOf('sabbatical-types', {
    '01': { name: 'Full salary', creditsPerTerm: '9.00', payType: 'SLR' },
    '02': { name: 'Partial salary', creditsPerTerm: '9.00', payType: 'SLN' },
    '03': { name: 'In residence, at full salary', creditsPerTerm: '6.00', payType: 'SLR' },
  }),
  ...rowsOf('pay-types', {
    SLR: {
      name: 'Sabbatical at full salary',
      method: 'paid-leave',
      covered: true,
      inRegularRate: false,
      automatic: true,
    },
    [SUPPLEMENT_PAY_TYPE]: { name: 'Sabbatical supplement', ...BESIDE_SALARY, automatic: true },
    [SUMMER_PAY_TYPE]: { name: 'Summer salary', ...BESIDE_SALARY },
  }),
];
