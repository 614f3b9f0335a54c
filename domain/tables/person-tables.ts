export type PersonTables = Record<never, never>;
