import { yearOf } from '../../domain/calendar/dates';
import type { Calendar, Case, Decision } from './cases';
import { GRANTS } from './university';

const outcome: Decision = { action: 'approve', by: 'reviewer' };

export function leaveCases({ day }: Calendar): Case[] {
  const summer = yearOf(day(0)) + (day(0).slice(5) < '07' ? 0 : 1);
  return [
    {
      daysAgo: 150,
      form: 'sabbatical-credit',
      about: 'historian',
      fields: { effective: day(-150), balance: '20', reason: 'Checked against the paper file' },
      outcome,
    },
    {
      daysAgo: 70,
      form: 'review-dates',
      about: 'labNewParent',
      fields: { effective: day(-70), nextSalaryReview: day(100) },
      outcome,
    },
    {
      daysAgo: 9,
      form: 'leave-extension',
      about: 'labNewParent',
      fields: { return: day(68) },
      outcome,
    },
    {
      daysAgo: 12,
      form: 'academic-service',
      about: 'juniorHistorian',
      fields: { effective: day(-12), count: 'eight-year', served: '14', extension: '3' },
      outcome,
    },
    {
      daysAgo: 6,
      form: 'summer-salary',
      about: 'chemist',
      fields: { effective: `${summer}-07-01`, end: `${summer}-08-31`, account: GRANTS.catalysis },
      outcome,
    },
  ];
}
