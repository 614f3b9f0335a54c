import type { AppointmentTables } from '../../../domain/tables/appointment-tables';
import type { TableDefinitions } from '../table-definition';

export const APPOINTMENT_TABLES: TableDefinitions<AppointmentTables> = {};
