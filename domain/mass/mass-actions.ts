export const MASS_ACTIONS = {
  rangeAdjustment: 'range-adjustment',
  meritList: 'merit-list',
  accountChange: 'account-change',
  deductionChange: 'deduction-change',
  reduction: 'temporary-reduction',
  restoration: 'restoration',
  rescind: 'mass-rescind',
} as const;

export function isMassAction(form: string): boolean {
  return Object.values<string>(MASS_ACTIONS).includes(form);
}
