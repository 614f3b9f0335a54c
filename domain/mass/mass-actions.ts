export const MASS_ACTIONS = {
  rangeAdjustment: 'range-adjustment',
  meritList: 'merit-list',
  accountChange: 'account-change',
  deductionChange: 'deduction-change',
  reduction: 'temporary-reduction',
  restoration: 'restoration',
  rescind: 'mass-rescind',
} as const;

/** Its rows are staged as an import's are, but they are worked out from its answers. */
export function isMassAction(form: string): boolean {
  return Object.values<string>(MASS_ACTIONS).includes(form);
}
