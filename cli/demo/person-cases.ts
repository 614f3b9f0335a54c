import type { Input } from '../../forms/fields/field';
import type { Calendar, Case, Decision } from './cases';
import type { Character } from './cast';
import { JOBS } from './jobs';

const approved: Decision = { action: 'approve', by: 'reviewer' };
const byPayroll: Decision = { action: 'approve', by: 'payroll2' };

function personalRecords({ day }: Calendar): Case[] {
  const recorded = (daysAgo: number, about: Character, form: string, fields: Input): Case => ({
    daysAgo,
    form,
    about,
    fields: { effective: day(-daysAgo), ...fields },
    outcome: approved,
  });
  return [
    recorded(70, 'employee', 'license', {
      code: 'CPA',
      number: 'DEMO-48213',
      issuer: 'Demo Board of Accountancy',
      issued: day(-900),
      expires: day(200),
    }),
    recorded(70, 'employee', 'employer-fields', {
      values: { LOCATION: 'Example Hall 214', REMOTE: 'Hybrid' },
    }),
    recorded(50, 'employee', 'award', {
      code: 'SPOT',
      description: 'Closing the fiscal year early',
      received: day(-55),
    }),
    recorded(50, 'employee', 'note', { text: 'Holds the key to the records room.' }),
    recorded(48, 'chemist', 'honor', {
      code: 'FELLOW',
      description: 'Fellow of the Demo Chemical Society',
      received: day(-90),
    }),
    recorded(48, 'electrician', 'background-check', {
      code: 'DRIVING',
      checked: day(-60),
      result: 'cleared',
      nextDue: day(305),
    }),
  ];
}

function hiddenTitle({ day }: Calendar): Case {
  const values = { name: 'Police Officer', program: 'Staff', safety: true, hidesDetails: true };
  return {
    daysAgo: 20,
    form: 'table-change',
    fields: { table: 'titles', code: JOBS.officer.title, effective: day(-20), values },
    by: 'payroll',
    outcome: byPayroll,
  };
}

function ownRequests({ day }: Calendar): Case[] {
  const own = { about: 'employee', by: 'employee' } as const;
  const address = { street: '88 Sample Lane', city: 'Demo Beach', state: 'CA', zip: '95001' };
  return [
    {
      ...own,
      daysAgo: 20,
      form: 'demographics',
      fields: { effective: day(-20), sex: 'female', veteran: 'no', disability: 'declined' },
      outcome: byPayroll,
    },
    {
      ...own,
      daysAgo: 1,
      form: 'personal-data',
      fields: { effective: day(10), address },
      outcome: 'review',
    },
  ];
}

export function personCases(calendar: Calendar): Case[] {
  return [...personalRecords(calendar), hiddenTitle(calendar), ...ownRequests(calendar)];
}
