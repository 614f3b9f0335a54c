import { NO_EFFECT, type PayEffect } from './pay-effect';

const NOTE = "This person's title hides their personal details, so only the cost is shown.";

/** Taxes, deductions and net pay tell of a person's family, age and debts. What they cost does not. */
export function costsAlone({ cost, listings }: PayEffect): PayEffect {
  return { ...NO_EFFECT, cost, listings, notes: [NOTE] };
}
