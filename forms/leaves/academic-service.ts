import { serviceOf } from '../../domain/academic/service';
import type { Fact } from '../../domain/record/facts';
import { SERVICE_COUNTS } from '../../domain/tables/leave-tables';
import type { Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { choice, date, wholeNumber } from '../fields/value-fields';
import { defineForm } from '../form';
import { answersOneOf, openingDate } from '../pay-record/shared-edits';
import { isAboutAnAcademic, isDatedInEmployment } from './academic-edits';
import { ACADEMIC_SECTION, describeService } from './academic-words';

const fields = {
  effective: date({ label: 'Counted through', help: 'Service after this day is added by itself.' }),
  count: choice({ label: 'Count', help: 'A title counts toward one of these.' }, SERVICE_COUNTS),
  served: optional(
    wholeNumber(
      {
        label: 'Served',
        help: 'Quarters or semesters, or months on a fiscal year. Blank keeps the count.',
        meaning:
          'All service through that day, here and elsewhere. It replaces what the record works out.',
      },
      0,
      600,
    ),
  ),
  extension: optional(
    wholeNumber(
      {
        label: 'Extension of the limit',
        help: 'In the same unit, with any earlier extension. Blank keeps it.',
      },
      0,
      120,
    ),
  ),
};
type Values = ValuesOf<typeof fields>;

function serviceFact({ effective, count, served, extension }: Values): Fact {
  return { kind: 'academic-service', effective, key: count, served, extension };
}

const staysWithinTheLimit: Edit<Values> = {
  number: 1227,
  severity: 'warning',
  check: (values, { facts, tables }) =>
    serviceOf([...facts, serviceFact(values)], values.effective, tables)
      .filter(({ count, served, limit = served }) => count === values.count && served > limit)
      .map((service) => ({
        field: 'served',
        message: `That is ${describeService(service)}, which is past the limit. Check the figures.`,
      })),
};

export const academicService = defineForm({
  id: 'academic-service',
  title: 'Academic service',
  help: 'Service is counted from the appointments. This brings in a count, or extends its limit.',
  subject: 'employee',
  functionCodes: ['EACD'],
  changesSections: [ACADEMIC_SECTION],
  showsRecord: true,
  leavesPayAlone: true,
  fields,
  dateField: 'effective',
  prefill: (context) => {
    const effective = openingDate(context);
    return { effective, count: serviceOf(context.facts, effective, context.tables)[0]?.count };
  },
  edits: [
    isAboutAnAcademic,
    isDatedInEmployment,
    answersOneOf<Values>(['served', 'extension']),
    staysWithinTheLimit,
  ],
  actionCodes: () => ['20'],
  changes: (values) => [serviceFact(values)],
});
