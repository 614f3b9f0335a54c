import type { Formula } from './formula';

export const ACADEMIC_FORMULAS = {
  'summer-salary': {
    says: "Annual rate ÷ months of service a year × percent of full time × workdays paid ÷ the workdays that earn a month's rate. A leave does not lessen it.",
    inputs: {
      annualRate: ['Annual rate', 'money'],
      serviceMonths: ['Months of service a year', 'number'],
      percent: ['Percent of full time', 'percent'],
      workdays: ['Workdays paid', 'number'],
      monthDays: ["Workdays that earn a month's rate", 'number'],
    },
  },
  'academic-settlement': {
    says: "The year's salary earned by days of service, less what the twelfths come to. A shortfall is added to the last period. An excess comes off each period's salary in turn, from the last one back.",
    inputs: {
      earned: ['Earned by service', 'money'],
      paid: ['Paid in twelfths', 'money'],
      difference: ['Difference for the year', 'money'],
      carried: ['Owed for months that another system paid', 'money'],
      due: ['Limited to the pay due in this cycle', 'money'],
    },
  },
} satisfies Record<string, Formula>;
