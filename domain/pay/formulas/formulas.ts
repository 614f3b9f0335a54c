import { ACADEMIC_FORMULAS } from './academic-formulas';
import { BANK_FORMULAS } from './bank-formulas';
import { CORRECTION_FORMULAS } from './correction-formulas';
import { DEBT_FORMULAS } from './debt-formulas';
import { EARNING_FORMULAS } from './earning-formulas';
import { NET_FORMULAS } from './net-formulas';
import { TAX_FORMULAS } from './tax-formulas';
import { SPECIAL_FORMULAS } from './special-formulas';
import { TRANSFER_FORMULAS } from './transfer-formulas';

export const FORMULAS = {
  ...EARNING_FORMULAS,
  ...ACADEMIC_FORMULAS,
  ...TAX_FORMULAS,
  ...NET_FORMULAS,
  ...BANK_FORMULAS,
  ...CORRECTION_FORMULAS,
  ...TRANSFER_FORMULAS,
  ...DEBT_FORMULAS,
  ...SPECIAL_FORMULAS,
};
export type FormulaId = keyof typeof FORMULAS;
