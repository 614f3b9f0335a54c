import type { LeaveTables } from '../../../domain/tables/leave-tables';
import type { TableDefinitions } from '../table-definition';

export const LEAVE_TABLES: TableDefinitions<LeaveTables> = {};
