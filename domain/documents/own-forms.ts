/** Employees may prepare these for themselves too. */
export const OWN_FORMS = ['withholding', 'deduction'];
