import { CHECKING } from '../pay-record/passing-answers';
import { TODAY } from '../personnel-file';
import type { Example } from './example';

const FEBRUARY = '2026-02-28';
const MARCH = '2026-03-31';
const PAYDAY = '2026-03-11';

const OWING: Example['after'] = [
  ['balance-adjustment', { effective: TODAY, reason: 'Overpaid', owes: '750' }],
];
const RETURNED = { returnedOn: TODAY, cycle: `MO-${FEBRUARY}`, returnCode: 'R02' };
const BY_DEPOSIT = { paid: true, hire: { deposits: [CHECKING] } };

export const EXAMPLES: Record<string, Example> = {
  'late-pay': {
    paid: true,
    hire: { percent: '0.5' },
    fields: { periodEnd: FEBRUARY, time: '0.1' },
  },
  'reduce-pay': { fields: { periodEnd: MARCH, time: '0.1' } },
  'rate-adjustment': { paid: true, fields: { periodEnd: FEBRUARY, amount: '40' } },
  'additional-pay': { fields: { periodEnd: MARCH, dos: 'STP', amount: '150' } },
  'one-time-payment': { fields: { dos: 'STP', amount: '300' } },
  'pay-in-lieu': {
    after: [['separation', { lastDay: '2026-03-13' }]],
    fields: { lastDay: '2026-03-13', hours: '80' },
  },
  rescind: {
    after: [['rate-change', { effective: TODAY, annualRate: '57000' }]],
    fields: (_employee, [document]) => ({ document, reason: 'Keyed for the wrong person' }),
  },
  'deduction-refund': {
    paid: true,
    hire: { deductions: [{ code: '403B', amount: '100' }] },
    fields: { effective: TODAY, code: '403B', amount: '100', reason: 'Taken in error' },
  },
  'cancel-payment': { paid: true, fields: { schedule: 'MO', end: FEBRUARY, reissue: true } },
  'deposit-return': { ...BY_DEPOSIT, fields: RETURNED },
  'replace-payment': {
    ...BY_DEPOSIT,
    after: [['deposit-return', RETURNED]],
    fields: (_employee, [returnDocument]) => ({ returnDocument, payday: PAYDAY, method: 'check' }),
  },
  'rush-check': {
    paid: true,
    after: [['one-time-payment', { dos: 'STP', amount: '300' }]],
    fields: { payday: PAYDAY },
  },
  'hand-drawn-check': {
    paid: true,
    fields: {
      checkNumber: '900001',
      payday: TODAY,
      periodEnd: MARCH,
      gross: '600',
      federal: '60',
      net: '540',
    },
  },
  repayment: { after: OWING, fields: { amount: '100', writtenConsent: true } },
  'repay-by-check': {
    after: OWING,
    fields: { receivedOn: TODAY, amount: '200', checkNumber: '7' },
  },
  'write-off': { after: OWING, fields: { amount: '50', reason: 'Our error' } },
};
