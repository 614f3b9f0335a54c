import type { Input } from '../../../forms/fields/field';
import type { Example } from './example';

const effective = '2026-04-01';

const onlyFor =
  (fields: Input) =>
  (employee: string): Input => ({ effective, ...fields, employees: [{ employee }] });

export const EXAMPLES: Record<string, Example> = {
  'range-adjustment': { fields: onlyFor({ percent: '2%' }) },
  'merit-list': { fields: (employee) => ({ effective, rows: [{ employee, percent: '4%' }] }) },
  'account-change': { fields: onlyFor({ from: '7-660204--19900--2', to: '7-445075--57139--2' }) },
  'deduction-change': { fields: onlyFor({ code: 'PARKING', amount: '45.00', starts: true }) },
  'temporary-reduction': { fields: onlyFor({ percent: '3.5%' }) },
  restoration: {
    after: [['temporary-reduction', onlyFor({ effective: '2026-03-01', percent: '3.5%' })]],
    fields: onlyFor({}),
  },
  'mass-rescind': {
    after: [['range-adjustment', onlyFor({ percent: '2%' })]],
    fields: (_employee, [document]) => ({ document, reason: 'The agreement was not ratified' }),
  },
};
