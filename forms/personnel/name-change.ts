import {
  derivePayrollName,
  fitsPayrollName,
  fullName,
  toLegalName,
  type LegalName,
} from '../../domain/record/names';
import { nameOn } from '../../domain/record/record';
import type { Context, Edit } from '../edits';
import { keepingRecord, optional, type ValuesOf } from '../fields/field';
import { checkbox, date } from '../fields/value-fields';
import { defineForm } from '../form';
import { followsFirstHire, openingDate } from '../pay-record/shared-edits';
import { payrollNameTooLong } from './findings';
import { legalNameFields } from './name-fields';

const fields = {
  effective: date({ label: 'Effective date' }),
  firstName: keepingRecord(legalNameFields.firstName),
  middleName: keepingRecord(legalNameFields.middleName),
  lastName: keepingRecord(legalNameFields.lastName),
  suffix: keepingRecord(legalNameFields.suffix),
  payrollName: legalNameFields.payrollName,
  socialSecurityCardSeen: optional(
    checkbox({ label: 'I have seen the Social Security card with the new name' }),
  ),
};
type Values = ValuesOf<typeof fields>;

function newName(values: Values, { facts }: Context): LegalName {
  const recorded = nameOn(facts, values.effective);
  const parts = {
    firstName: values.firstName ?? recorded.firstName,
    middleName: values.middleName ?? recorded.middleName,
    lastName: values.lastName ?? recorded.lastName,
    suffix: values.suffix ?? recorded.suffix,
  };
  // A short payroll name stays only while the names that it shortens do.
  const derived = derivePayrollName(parts);
  const sameNames = parts.firstName === recorded.firstName && parts.lastName === recorded.lastName;
  const stays = derived === derivePayrollName(recorded) || (sameNames && !fitsPayrollName(derived));
  const kept = stays ? recorded.payrollName : undefined;
  return toLegalName({ ...parts, payrollName: values.payrollName ?? kept });
}

const fitsPayroll: Edit<Values> = {
  number: 301,
  severity: 'reject',
  check: (values, context) => payrollNameTooLong(newName(values, context)),
};

const differsFromRecordedName: Edit<Values> = {
  number: 302,
  severity: 'reject',
  check: (values, context) => {
    const recorded = nameOn(context.facts, values.effective);
    const name = newName(values, context);
    const same = (Object.keys({ ...recorded, ...name }) as (keyof LegalName)[]).every(
      (part) => name[part] === recorded[part],
    );
    const message = `The record already says ${fullName(recorded)}. Change a part of the name.`;
    return same ? { field: 'lastName', message } : undefined;
  },
};

const followsTheCard: Edit<Values> = {
  number: 303,
  severity: 'reject',
  check: ({ socialSecurityCardSeen }, { selfService }) => {
    const message =
      'The name must match the Social Security card. See the new card, then tick the box.';
    return socialSecurityCardSeen || selfService
      ? undefined
      : { field: 'socialSecurityCardSeen', message };
  },
};

const awaitsTheCard: Edit<Values> = {
  number: 1351,
  severity: 'information',
  check: (_values, { selfService }) => {
    const message =
      'The employee filed this, and must show the reviewer the new Social Security card. To ' +
      'approve it is to say that the card was seen.';
    return selfService ? { field: '', message } : undefined;
  },
};

export const nameChange = defineForm({
  id: 'name-change',
  title: 'Name change',
  help: 'Enter the name as it is on the new Social Security card. The old name stays in history.',
  subject: 'employee',
  functionCodes: ['EEID'],
  fields,
  dateField: 'effective',
  prefill: (context) => {
    const { payrollName, ...parts } = nameOn(context.facts, context.today);
    return { effective: openingDate(context), ...parts };
  },
  edits: [fitsPayroll, differsFromRecordedName, followsTheCard, awaitsTheCard, followsFirstHire],
  actionCodes: () => ['20'],
  changes: (values, context) => [
    { kind: 'name', effective: values.effective, name: newName(values, context) },
  ],
});
