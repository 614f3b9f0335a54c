import { later } from '../../domain/calendar/dates';
import { answersOfTemplate } from '../appointments/hire-template';
import { afterTheRate, fieldsAfter, rangeFields } from '../appointments/rate-fields';
import { STARTING_SECTION, startingFields, startingTerms } from '../appointments/starting-terms';
import type { Edit } from '../edits';
import { defineForm } from '../form';
import { hiringRules } from './appointment-edits';
import { employeeFields } from './employee-fields';
import { NEW_EMPLOYEE_EDITS } from './hire-edits';
import { hireFacts, type HireValues } from './hire-facts';
import { additionalAppointments, NO_ACCRUAL } from './new-appointments';
import { lacksSickLeave, leavesCoverageToPayroll } from './payroll-edits';
import { accrualType } from './payroll-fields';

const namesItsJob: Edit<HireValues> = {
  number: 628,
  severity: 'warning',
  check: (values, { tables, today }) =>
    (['department', 'title'] as const)
      .filter((field) => values[field] === undefined)
      .map((field) => {
        const fallback = tables.describe(`${field}s`, tables.employer(today)[field], today);
        return { field, message: `No ${field} is given, so it will be ${fallback}. Pick one.` };
      }),
};

const isComplete: Edit<HireValues> = {
  number: 629,
  severity: 'information',
  check: ({ ssn }) => {
    const message = 'Without a Social Security number, the record is listed as incomplete.';
    return ssn === undefined ? { field: 'ssn', message } : undefined;
  },
};

const accruesSickLeave: Edit<HireValues> = {
  number: 652,
  severity: 'warning',
  check: ({ leaveCode = NO_ACCRUAL, state, hireDate }, { tables, today }) =>
    lacksSickLeave(
      leaveCode,
      state ?? tables.employer(today).state,
      later(hireDate, today),
      tables,
    ),
};

const hiring = hiringRules<HireValues>(({ hireDate }) => hireDate);

const starting = startingTerms<HireValues>(({ hireDate }) => hireDate);

export const hire = defineForm({
  id: 'hire',
  title: 'Hire',
  help: 'For someone who has never worked here. For a former employee, open their record and rehire.',
  subject: 'new-employee',
  functionCodes: ['HIRE', 'SHIR', 'AHIR'],
  fields: fieldsAfter(
    'supervisor',
    afterTheRate(
      { ...employeeFields, leaveCode: accrualType, additionalAppointments },
      rangeFields,
    ),
    startingFields,
  ),
  sections: [
    { title: 'The person', from: 'id' },
    { title: 'Contact and addresses', from: 'email', folded: true },
    { title: 'The job', from: 'hireDate' },
    STARTING_SECTION,
    { title: 'Student, visa and retirement', from: 'student', folded: true },
    { title: 'Tax withholding', from: 'state', folded: true },
    { title: 'Deductions and direct deposit', from: 'deductions', folded: true },
    { title: 'Balances brought in', from: 'vacation', folded: true },
    { title: 'More than one job', from: 'additionalAppointments', folded: true },
  ],
  dateField: 'hireDate',
  prefill: (context, template) => ({
    hireDate: context.today,
    ...answersOfTemplate(template, context),
  }),
  needs: ({ id, supervisor, ssn, hireDate }) => ({
    employees: [id, supervisor],
    ssn,
    layoffRightsOn: hireDate,
  }),
  edits: [
    ...NEW_EMPLOYEE_EDITS,
    namesItsJob,
    isComplete,
    leavesCoverageToPayroll,
    accruesSickLeave,
    ...hiring.edits,
    ...starting.edits,
  ],
  secondApproval: hiring.secondApproval,
  department: ({ department }, { tables, today }) =>
    department ?? tables.employer(today).department,
  actionCodes: (values) => (values.additionalAppointments ? ['01', '13'] : ['01']),
  changes: (values, context) => [...hireFacts(values, context), ...starting.facts(values, context)],
});
