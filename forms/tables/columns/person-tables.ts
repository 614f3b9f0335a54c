import { EMPLOYER_FIELD_TYPES, type PersonTables } from '../../../domain/tables/person-tables';
import { list, optional } from '../../fields/field';
import { choice, text, yesOrNo } from '../../fields/value-fields';
import { name, type TableDefinitions } from '../table-definition';

export const PERSON_TABLES: TableDefinitions<PersonTables> = {
  'license-types': {
    title: 'Licenses and certificates',
    help: 'The kinds of license and certificate that a record may list.',
    columns: {
      name,
      expires: yesOrNo({ label: 'Must be renewed', help: 'Then each needs its expiration date.' }),
    },
  },
  'honor-types': {
    title: 'Honors',
    help: 'The kinds of honor that a record may list.',
    columns: { name },
  },
  'background-check-types': {
    title: 'Background checks',
    help: 'The kinds of background check that the employer makes.',
    columns: { name },
  },
  'award-types': {
    title: 'Awards',
    help: 'The kinds of award that the employer gives.',
    columns: { name },
  },
  'employer-fields': {
    title: 'Employer-defined fields',
    help: "Fields of the employer's own, which every record then has. Close one to stop asking for it.",
    columns: {
      name,
      type: choice({ label: 'Type', help: 'What a value must be.' }, EMPLOYER_FIELD_TYPES),
      choices: optional(
        list(
          {
            label: 'Valid values',
            help: 'Only for one of a list.',
            itemLabel: 'Value',
            maximum: 100,
          },
          { value: text({ label: 'Value', help: 'As the form offers it.' }, 60) },
        ),
      ),
      help: optional(text({ label: 'Hint', help: 'Shown under the field on its form.' })),
    },
    code: {
      fits: (code) => /^[A-Z][A-Z0-9-]{0,19}$/.test(code),
      rule: "A field's code is up to 20 capital letters, digits or hyphens, and begins with a letter.",
    },
    problems: ({ type, choices = [] }) => ({
      choices:
        type === 'choice'
          ? choices.length === 0 && 'List the values to choose from.'
          : choices.length > 0 &&
            'Only one of a list has valid values. Change the type, or take them off.',
    }),
  },
};
