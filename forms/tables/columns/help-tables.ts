import type { HelpTables } from '../../../domain/tables/help-tables';
import type { TableDefinitions } from '../table-definition';

export const HELP_TABLES: TableDefinitions<HelpTables> = {};
