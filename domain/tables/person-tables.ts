export const EMPLOYER_FIELD_TYPES = {
  text: 'Text',
  number: 'Number',
  date: 'Date',
  'yes-no': 'Yes or no',
  choice: 'One of a list',
} as const;

export interface EmployerField {
  name: string;
  type: keyof typeof EMPLOYER_FIELD_TYPES;
  /** The valid values of a choice. */
  choices?: { value: string }[];
  help?: string;
}

export interface PersonTables {
  'license-types': { name: string; expires: boolean };
  'honor-types': { name: string };
  'background-check-types': { name: string };
  'award-types': { name: string };
  'employer-fields': EmployerField;
}

/** The table of each kind of credential's codes. */
export const CREDENTIAL_TABLES = {
  license: 'license-types',
  honor: 'honor-types',
  'background-check': 'background-check-types',
  award: 'award-types',
} as const;
