import type { TableRow } from '../control-tables';

export const LEAVE_ROWS: TableRow[] = [];
