import type { TableRow } from '../control-tables';

export const APPOINTMENT_ROWS: TableRow[] = [];
