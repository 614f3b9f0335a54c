import type { Example } from './example';

const effective = '2026-03-02';
const hire = { type: 'academic', annualRate: '90000.00' };
const after: Example['after'] = [['leave', { begin: effective, return: '2026-05-04', type: '08' }]];

export const EXAMPLES: Record<string, Example> = {
  'leave-extension': { after, fields: { return: '2026-06-01' } },
  'leave-return': { after, fields: { return: '2026-04-06' } },
  'review-dates': {
    fields: { effective, probationEnd: '2026-09-01', nextSalaryReview: '2026-10-01' },
  },
  'service-basis': { hire, fields: { effective: '2025-07-01', basis: '9/12' } },
  'summer-salary': {
    hire,
    fields: { effective: '2026-07-01', end: '2026-07-31', account: '7-445075--57139--2' },
  },
  'sabbatical-credit': {
    hire,
    fields: { effective, balance: '12', reason: 'From the paper file' },
  },
  'academic-service': { hire, fields: { effective, count: 'eight-year', extension: '3' } },
  'academic-settlement': {
    hire,
    after: [['separation', { lastDay: '2026-03-31' }]],
    fields: { lastServiceDay: '2026-03-19' },
  },
};
