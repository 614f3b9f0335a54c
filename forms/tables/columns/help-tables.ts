import { HELP_TOPICS, type HelpTables } from '../../../domain/tables/help-tables';
import { optional } from '../../fields/field';
import { choice, tableCode, text, yesOrNo } from '../../fields/value-fields';
import { emailAddress } from '../../personnel/employee-fields';
import type { TableDefinitions } from '../table-definition';

export const HELP_TABLES: TableDefinitions<HelpTables> = {
  contacts: {
    title: 'Contacts',
    help: 'Whom each page tells its reader to ask, by topic and department.',
    columns: {
      name: text({ label: 'Name', meaning: 'The office or the person who answers questions.' }),
      topic: choice(
        {
          label: 'Topic',
          meaning:
            'The pages that name this contact. "Anything else" serves each topic that has none.',
        },
        HELP_TOPICS,
      ),
      department: optional(
        tableCode(
          {
            label: 'Department',
            help: 'Blank is every department.',
            meaning: 'Those who work in this department are sent here first.',
          },
          'departments',
        ),
      ),
      email: optional(emailAddress({ label: 'Email', meaning: 'Where to write with a question.' })),
      phone: optional(text({ label: 'Phone', meaning: 'The number to call with a question.' }, 30)),
      note: optional(
        text({ label: 'Note', meaning: 'Shown after the contact: office hours, say, or a room.' }),
      ),
      public: optional(
        yesOrNo({
          label: 'Shown before sign-in',
          help: 'Blank is no.',
          meaning: 'Whether anyone who can reach the sign-in page may see this contact.',
        }),
      ),
    },
    problems: ({ email, phone, note }) => ({
      email: !email && !phone && !note && 'Give an email address, a phone or a note.',
    }),
  },
};
