import type { PersonTables } from '../../../domain/tables/person-tables';
import type { TableDefinitions } from '../table-definition';

export const PERSON_TABLES: TableDefinitions<PersonTables> = {};
