/** These shapes are stored. */
export type LeaveFacts = Record<never, never>;
