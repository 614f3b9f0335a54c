/** These shapes are stored. */
export type MassFacts = Record<never, never>;
