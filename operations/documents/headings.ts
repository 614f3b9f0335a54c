import { may, type Area } from '../../domain/access/access';
import type { Actor } from '../../domain/access/users';
import { TIMESHEET, type Document } from '../../domain/documents/document';
import { OWN_FORMS } from '../../domain/documents/own-forms';
import { formatCount } from '../../domain/money/decimals';
import { fullName } from '../../domain/record/names';
import { departmentsOn, nameOn } from '../../domain/record/record';
import type { Form, Subject } from '../../forms/form';
import { isTableName, TABLES } from '../../forms/tables/table-definitions';
import { demand, demandEntry } from '../access/actors';
import { demandRightToUndo } from '../rescind/rights';
import type { Examined } from './examine';

const AREA_OF: Record<Subject, Area> = {
  employee: 'personnel-forms',
  'new-employee': 'personnel-forms',
  table: 'table-changes',
  roster: 'rosters',
  rows: 'imports',
  document: 'personnel-forms',
};

export function areaOf({ id, subject, central }: Form): Area {
  if (id === TIMESHEET) {
    return 'timesheets';
  }
  if (OWN_FORMS.includes(id)) {
    return 'own-pay-forms';
  }
  return central ? 'central-forms' : AREA_OF[subject];
}

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

function employeesIn({ form, values }: Examined): string[] | undefined {
  const rows = (values.rows ?? []) as { employee: string }[];
  return form.subject === 'roster' ? [...new Set(rows.map(({ employee }) => employee))] : undefined;
}

function subjectOf(examined: Examined): string {
  const { form, values, context, department } = examined;
  if (form.subject === 'roster') {
    const where = department && context.tables.nameOf('departments', department, context.today);
    const count = employeesIn(examined)?.length;
    return [where ?? 'Several departments', count && formatCount(count, 'person', 'people')]
      .filter(Boolean)
      .join(', ');
  }
  if (form.subject === 'employee') {
    return fullName(nameOn(context.facts, context.today));
  }
  if (form.subject === 'table' && !('table' in form.fields)) {
    return `Tax tables ${examined.effective?.slice(0, 4) ?? ''}`.trim();
  }
  if (form.subject === 'table') {
    const table = isTableName(values.table) ? TABLES[values.table].title : 'A table';
    return [table, textOf(values.code)].filter(Boolean).join(': ');
  }
  const name = [values.firstName, values.middleName, values.lastName].map(textOf);
  return name.filter(Boolean).join(' ') || 'A new employee';
}

/** Where the answers name no real department, an edit says so, and the draft stays at home. */
function departmentOf(actor: Actor, { department, context }: Examined): string {
  const { tables, facts, today } = context;
  if (department !== undefined && tables.has('departments', department)) {
    return department;
  }
  const own = actor.departments === 'all' ? [] : actor.departments;
  const candidates = facts.length > 0 ? departmentsOn(facts, today) : own;
  return (
    candidates.find((each) => may(actor, { to: 'prepare', department: each })) ??
    candidates[0] ??
    tables.employer(today).department
  );
}

/** What lists and routing say of a draft. It refuses one that is not the actor's to prepare. */
export function headingsOf(
  actor: Actor,
  examined: Examined,
): Pick<
  Document,
  | 'subject'
  | 'employee'
  | 'employees'
  | 'department'
  | 'effective'
  | 'messages'
  | 'secondApproval'
  | 'rescinds'
> {
  const { form, effective, messages, context } = examined;
  demandEntry(actor, areaOf(form));
  const { target } = context;
  if (target !== undefined) demandRightToUndo(actor, target.header, areaOf(target.form));
  if (form.subject === 'document') {
    const { id, subject = 'No document yet', employee, employees } = target?.header ?? {};
    if (employee !== undefined) {
      const departments = departmentsOn(context.facts, context.today);
      demand(actor, { to: 'read-personal-details', employee, departments });
    }
    const department = target ? target.header.department : departmentOf(actor, examined);
    return { subject, employee, employees, department, effective, messages, rescinds: id };
  }
  const headings = {
    subject: subjectOf(examined),
    employees: employeesIn(examined),
    secondApproval: examined.secondApproval,
    effective,
    messages,
  };
  const spansDepartments =
    form.subject === 'roster' && examined.department === undefined && context.byCentralPayroll;
  if (form.subject === 'table' || form.central || spansDepartments) {
    return { ...headings, department: undefined };
  }
  if (context.employeeId !== undefined) {
    const departments = departmentsOn(context.facts, context.today);
    demand(actor, { to: 'read-personal-details', employee: context.employeeId, departments });
  }
  const department = departmentOf(actor, examined);
  demand(actor, { to: 'prepare', department, form: form.id, employee: context.employeeId });
  return { ...headings, department };
}
