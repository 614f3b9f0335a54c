import type { TableRow } from '../control-tables';

export const HELP_ROWS: TableRow[] = [];
