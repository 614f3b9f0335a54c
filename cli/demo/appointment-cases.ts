import type { Input } from '../../forms/fields/field';
import type { Calendar, Case, Decision } from './cases';
import { JOBS } from './jobs';
import { DEPARTMENTS } from './university';

const { facilities, library } = DEPARTMENTS;
const LEAD_ELECTRICIAN = '8137';
const approved: Decision = { action: 'approve', by: 'reviewer' };

function tableRows({ day }: Calendar): Case[] {
  const row = (daysAgo: number, table: string, code: string, values: Input): Case => ({
    daysAgo,
    form: 'table-change',
    fields: { table, code, effective: day(-daysAgo), values },
    by: 'payroll',
    outcome: { action: 'approve', by: 'payroll2' },
  });
  const steps = ['53.00', '55.25', '57.50', '60.00'].map((hourlyRate, below) => ({
    step: `${below + 1}`,
    hourlyRate,
  }));
  return [
    row(62, 'titles', LEAD_ELECTRICIAN, { name: 'Lead Electrician', program: 'Staff' }),
    row(60, 'salary-ranges', LEAD_ELECTRICIAN, { name: 'Trades scale, lead', steps }),
    row(60, 'salary-ranges', JOBS.electrician.title, {
      name: 'Trades scale',
      hourlyMinimum: '40.00',
      hourlyMaximum: '56.00',
    }),
    row(60, 'hire-templates', 'LIBRARY-STUDENT', {
      name: 'Library student assistant',
      department: library.code,
      title: JOBS.student.title,
      type: 'student',
      hourlyRate: '18.50',
      percent: '25%',
      leaveCode: 'F',
      funding: [{ account: library.account, percent: '25%' }],
    }),
    row(60, 'hire-templates', 'LEAD-ELECTRICIAN', {
      name: 'Lead electrician, step 1',
      department: facilities.code,
      title: LEAD_ELECTRICIAN,
      step: '1',
      leaveCode: 'A',
      funding: [{ account: facilities.account, percent: '100%' }],
    }),
  ];
}

export function appointmentCases(calendar: Calendar): Case[] {
  const { day, month } = calendar;
  return [
    ...tableRows(calendar),
    {
      daysAgo: 50,
      form: 'promotion',
      about: 'promotedElectrician',
      fields: { effective: day(-45), title: LEAD_ELECTRICIAN, step: '2' },
      outcome: approved,
    },
    {
      daysAgo: 45,
      form: 'layoff',
      about: 'laidOffElectrician',
      fields: { type: 'indefinite', noticeDate: day(-45), effective: day(-14) },
      outcome: approved,
    },
    {
      daysAgo: 40,
      form: 'stipend',
      about: 'libraryHead',
      fields: { effective: day(-38), end: day(140), percent: '5%', reason: 'Acting archivist' },
      outcome: approved,
    },
    {
      daysAgo: 2,
      form: 'transfer',
      about: 'movingAnalyst',
      fields: {
        effective: month(1),
        department: library.code,
        funding: { [library.account]: '100%' },
      },
      outcome: 'review',
    },
  ];
}
