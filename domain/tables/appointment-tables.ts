export type AppointmentTables = Record<never, never>;
