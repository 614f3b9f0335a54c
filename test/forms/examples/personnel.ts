import { PASSING } from '../pay-record/passing-answers';
import { ANA, GENERAL, RESEARCH, TODAY } from '../personnel-file';
import type { Example } from './example';

const effective = TODAY;

const HIRED_AS: Record<string, Example['hire']> = {
  'work-study': { student: { level: 'graduate', units: '4' } },
  'balance-adjustment': { vacation: '40' },
};

export const EXAMPLES: Record<string, Example> = {
  'name-change': { fields: { effective, lastName: 'Nguyễn', socialSecurityCardSeen: true } },
  'funding-change': { fields: { effective, funding: { [GENERAL]: '0.75', [RESEARCH]: '0.25' } } },
  leave: { fields: { begin: '2026-04-06', return: '2026-04-20', type: '08' } },
  separation: { fields: { lastDay: '2026-03-31', reason: 'RT' } },
  rehire: {
    after: [['separation', { lastDay: '2025-12-31' }]],
    fields: { effective, annualRate: '61200' },
  },
  hire: { fields: ANA },
  ...Object.fromEntries(
    Object.entries(PASSING).map(([form, fields]) => [form, { hire: HIRED_AS[form], fields }]),
  ),
  'table-change': {
    fields: { table: 'departments', code: '000555', effective, values: { name: 'Astronomy' } },
  },
  'carry-tax-tables': { fields: { effective: '2028-01-01' } },
};
