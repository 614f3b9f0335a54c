import { rowsOf } from '../../../domain/tables/control-tables';
import type { Input } from '../../../forms/fields/field';
import { ANA, PersonnelFile } from '../personnel-file';

export const ASSISTANT = '4723';
export const ANALYST = '7242';
export const CUSTODIAN = '5116';

export const RANGES = rowsOf('salary-ranges', {
  [ASSISTANT]: { name: 'Grade 18', annualMinimum: '40000.00', annualMaximum: '52200.00' },
  [ANALYST]: {
    name: 'Grade 21',
    steps: [
      { step: '1.0', annualRate: '54000.00' },
      { step: '2.0', annualRate: '57000.00' },
      { step: '3.0', annualRate: '60000.00' },
    ],
  },
  [CUSTODIAN]: {
    name: 'Service scale',
    steps: [
      { step: '1.0', hourlyRate: '20.0000' },
      { step: '1.5', hourlyRate: '21.0000' },
    ],
  },
});

export function withRanges(): PersonnelFile {
  const file = new PersonnelFile();
  file.tables = file.tables.with(RANGES);
  return file;
}

/** Ana, an assistant at $48,000 since 2020 unless the fields say otherwise. */
export function assistant(fields: Input = {}): PersonnelFile {
  return withRanges().commit('hire', {
    ...ANA,
    hireDate: '2020-01-06',
    title: ASSISTANT,
    ...fields,
  });
}
