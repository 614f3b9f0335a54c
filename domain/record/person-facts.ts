/** These shapes are stored. */
export type PersonFacts = Record<never, never>;
