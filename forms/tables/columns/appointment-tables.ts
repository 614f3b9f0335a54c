import { Decimal, sum } from '../../../domain/money/decimals';
import type {
  AppointmentTables,
  HireTemplate,
  SalaryRange,
} from '../../../domain/tables/appointment-tables';
import { limitsOf } from '../../../domain/tables/salary-ranges';
import { list, optional } from '../../fields/field';
import { fraction, hourlyMoney, money, tableCode, wholeNumber } from '../../fields/value-fields';
import { newBasisFields } from '../../leaves/basis-fields';
import { appointmentFields, isWholeOrHalf, stepNumber } from '../../personnel/appointment-fields';
import { name, type TableDefinition, type TableDefinitions } from '../table-definition';

const isAbove = (first?: string, second?: string): boolean =>
  first !== undefined && second !== undefined && new Decimal(first).gt(second);

function problemOfSteps(range: SalaryRange): string | false {
  const { steps = [] } = range;
  if (steps.some(({ step }) => !isWholeOrHalf(step))) {
    return 'Steps go by halves from 1.0. Give ones such as 2.0 or 2.5.';
  }
  if (new Set(steps.map(({ step }) => step)).size < steps.length) {
    return 'A step is listed twice. Keep one.';
  }
  const unpaid = steps.find((each) => sum([each.annualRate ?? '0', each.hourlyRate ?? '0']).eq(0));
  if (unpaid !== undefined) {
    return `Give step ${unpaid.step} an annual rate, an hourly rate or both.`;
  }
  const outside = steps.find((each) =>
    (['annualRate', 'hourlyRate'] as const).some((basis) => {
      const { minimum, maximum } = limitsOf(range, basis);
      return isAbove(minimum, each[basis]) || isAbove(each[basis], maximum);
    }),
  );
  return outside !== undefined && `Step ${outside.step} is outside the range. Check both.`;
}

const OUT_OF_ORDER = 'The maximum is below the minimum. Check both.';

const salaryRanges: TableDefinition<SalaryRange> = {
  title: 'Salary ranges',
  help: "What each title may pay. The code is the title's. A title with no row is not checked.",
  columns: {
    name: { ...name, help: 'The grade or scale, such as Grade 21.' },
    annualMinimum: optional(money({ label: 'Annual minimum', help: 'At full time.' })),
    annualMaximum: optional(money({ label: 'Annual maximum', help: 'At full time.' })),
    hourlyMinimum: optional(
      hourlyMoney({ label: 'Hourly minimum', help: 'Blank is the annual one over 2,088 hours.' }),
    ),
    hourlyMaximum: optional(
      hourlyMoney({ label: 'Hourly maximum', help: 'Blank is the annual one over 2,088 hours.' }),
    ),
    steps: optional(
      list(
        {
          label: 'Steps',
          help: 'Only for a title that is paid by steps.',
          itemLabel: 'Step',
          maximum: 60,
        },
        {
          step: stepNumber('Such as 1.0 or 1.5.'),
          annualRate: optional(money({ label: 'Annual rate', help: 'At full time.' })),
          hourlyRate: optional(hourlyMoney({ label: 'Hourly rate', help: 'Give either or both.' })),
        },
      ),
    ),
  },
  problems: (range) => {
    const { minimum, maximum } = limitsOf(range, 'annualRate');
    return {
      annualMinimum: (minimum ?? maximum) === undefined && 'Give a minimum, a maximum or steps.',
      annualMaximum: isAbove(range.annualMinimum, range.annualMaximum) && OUT_OF_ORDER,
      hourlyMaximum: isAbove(range.hourlyMinimum, range.hourlyMaximum) && OUT_OF_ORDER,
      steps: problemOfSteps(range),
    };
  },
};

const { end, budgetaryEnd, funding, ...jobColumns } = appointmentFields;

const hireTemplates: TableDefinition<HireTemplate> = {
  title: 'Hire templates',
  help: 'Jobs that are filled often. Picking one fills in the hire form.',
  columns: {
    name: { ...name, help: 'What preparers pick it by, such as Library student assistant.' },
    ...jobColumns,
    step: optional(stepNumber("In place of a rate. The hire takes the step's rate on its date.")),
    leaveCode: optional(
      tableCode({ label: 'Leave accrual', help: 'Blank earns no leave.' }, 'accrual-types'),
    ),
    ...newBasisFields,
    funding: optional(
      list(
        { label: 'Funding', help: funding.help, itemLabel: 'Distribution', maximum: 30 },
        {
          account: tableCode({ label: 'Account', help: 'What pay is charged to.' }, 'accounts'),
          percent: fraction({ label: 'Percent', help: 'Of full time.' }),
        },
      ),
    ),
  },
  problems: ({ annualRate, hourlyRate, percent = '1', funding: lines }) => ({
    hourlyRate:
      annualRate !== undefined &&
      hourlyRate !== undefined &&
      'Give an annual rate or an hourly rate, not both.',
    funding:
      lines !== undefined &&
      !sum(lines.map((line) => line.percent)).eq(percent) &&
      'Make the distributions add up to the percent of full time.',
  }),
};

export const APPOINTMENT_TABLES: TableDefinitions<AppointmentTables> = {
  'salary-ranges': salaryRanges,
  'layoff-rules': {
    title: 'Layoff rules',
    help: 'Notice and rights, by bargaining unit. The row "other" serves every other title.',
    columns: {
      name,
      noticeDays: wholeNumber({ label: 'Days of notice', help: 'Less gets a warning.' }, 0, 365),
      temporaryMonths: wholeNumber(
        { label: 'Longest temporary layoff', help: 'In months. A longer one gets a warning.' },
        1,
        120,
      ),
      recallMonths: wholeNumber(
        { label: 'Months of recall rights', help: 'From an indefinite layoff. 0 gives none.' },
        0,
        120,
      ),
      rehireMonths: wholeNumber(
        { label: 'Months of preferential rehire', help: 'From the layoff. 0 gives none.' },
        0,
        120,
      ),
    },
  },
  'hire-templates': hireTemplates,
};
