/** These shapes are stored. */
export type AppointmentFacts = Record<never, never>;
