import type { TableRow } from '../control-tables';

export const PERSON_ROWS: TableRow[] = [];
