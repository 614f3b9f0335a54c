export type LeaveTables = Record<never, never>;
