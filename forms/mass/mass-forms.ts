import { accountChange } from './account-change';
import { deductionChange } from './deduction-change';
import type { MassAction } from './mass-action';
import { massRescind } from './mass-rescind';
import { meritList, rangeAdjustment } from './rate-actions';
import { restoration, temporaryReduction } from './reduction-actions';

export const MASS_FORMS: MassAction[] = [
  rangeAdjustment,
  meritList,
  accountChange,
  deductionChange,
  temporaryReduction,
  restoration,
  massRescind,
];

export function massActionOf(form: string): MassAction {
  const action = MASS_FORMS.find(({ id }) => id === form);
  if (action === undefined) {
    throw new Error(`"${form}" is not a mass action.`);
  }
  return action;
}
