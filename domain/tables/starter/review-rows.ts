import type { TableRow } from '../control-tables';

export const REVIEW_ROWS: TableRow[] = [];
