import { TEMPORARY_LAYOFF } from '../../record/layoffs';
import { OTHER_UNITS } from '../appointment-tables';
import { rowsOf, type TableRow } from '../control-tables';

export const APPOINTMENT_ROWS: TableRow[] = [
  ...rowsOf('layoff-rules', {
    [OTHER_UNITS]: {
      name: 'Titles whose unit has no rule of its own',
      noticeDays: 30,
      temporaryMonths: 4,
      recallMonths: 36,
      rehireMonths: 12,
    },
  }),
  ...rowsOf('leave-types', {
    [TEMPORARY_LAYOFF]: { name: 'Temporary layoff', pay: 'none', academicOnly: false },
  }),
];
