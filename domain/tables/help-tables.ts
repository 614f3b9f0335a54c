export type HelpTables = Record<never, never>;
