import type { Input } from '../../forms/fields/field';
import type { Calendar, Case } from './cases';
import { DEPARTMENTS } from './university';

const RULES: Record<string, Input> = {
  'medicine-details': {
    name: 'Personal data in Medicine',
    form: 'personal-data',
    condition: 'always',
    policy: 'notify-after',
    steps: [{ role: 'reviewer' }],
  },
  'medicine-raises': {
    name: 'Raises over 10% in Medicine',
    form: 'rate-change',
    condition: 'raise',
    raiseOver: '10%',
    policy: 'approve-first',
    steps: [{ role: 'payroll' }],
  },
};

/** The school of medicine has routing rules, and a notice that is overdue. */
export function reviewCases({ day }: Calendar): Case[] {
  const rules = Object.entries(RULES).map(([code, rule]): Case => {
    const values = { ...rule, department: DEPARTMENTS.medicine.code };
    return {
      daysAgo: 16,
      form: 'table-change',
      fields: { table: 'routing-rules', code, effective: day(-20), values },
      by: 'payroll2',
      outcome: { action: 'approve', by: 'payroll' },
    };
  });
  return [
    ...rules,
    {
      daysAgo: 9,
      form: 'personal-data',
      about: 'wardNurse',
      fields: { effective: day(-9), email: 'joy.v@example.edu' },
      by: 'preparer-medicine',
      outcome: 'review',
    },
  ];
}
