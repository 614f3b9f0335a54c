export const HELP_TOPICS = {
  general: 'Anything else',
  access: 'Signing in and roles',
  personnel: 'Personnel actions and records',
  leave: 'Leaves and academic service',
  review: 'Review and routing',
  time: 'Time reporting',
  pay: 'Pay, taxes and deductions',
  tables: 'Control tables and imports',
} as const;
export type HelpTopic = keyof typeof HELP_TOPICS;

export interface Contact {
  /** An office or a person. */
  name: string;
  topic: HelpTopic;
  /** Blank is every department. */
  department?: string;
  email?: string;
  phone?: string;
  note?: string;
  /** Whether people who have not signed in see it. */
  public?: boolean;
}

export interface HelpTables {
  contacts: Contact;
}
