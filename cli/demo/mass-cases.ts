import { MASS_ACTIONS } from '../../domain/mass/mass-actions';
import type { Calendar, Case } from './cases';
import { JOBS } from './jobs';

export function massCases({ month }: Calendar): Case[] {
  const titles = [JOBS.custodian, JOBS.electrician].map(({ title }) => ({ title }));
  return [
    {
      daysAgo: 1,
      form: MASS_ACTIONS.rangeAdjustment,
      by: 'payroll',
      fields: { effective: month(2), percent: '3%', titles },
      outcome: 'review',
    },
  ];
}
