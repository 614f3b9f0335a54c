import { z } from 'zod';
import { maskSocialSecurityNumbers } from '../../domain/record/secrets';
import { date, valueField } from '../fields/value-fields';
import { defineForm } from '../form';
import { followsFirstHire, openingDate } from '../pay-record/shared-edits';
import { PERSON_SECTIONS } from '../record-line';
import { newKey } from './credential-form';

const LONGEST_NOTE = 2000;

const paragraphs = z
  .string('must be text')
  .max(LONGEST_NOTE, `must have at most ${LONGEST_NOTE} characters`)
  .refine(
    (text) => !/(?!\n)[\p{Cc}\p{Cs}\uFFFD]/u.test(text),
    'holds a character that cannot be shown',
  );

export const note = defineForm({
  id: 'note',
  title: 'Note',
  help: 'A dated note, signed with your name. The employee and their office can read it, and supervisors cannot.',
  subject: 'employee',
  functionCodes: ['ENOT'],
  changesSections: [PERSON_SECTIONS.notes],
  leavesPayAlone: true,
  fields: {
    effective: date({ label: 'Date', meaning: 'The day that the note bears.' }),
    text: valueField(
      { label: 'Note', help: 'Leave out medical details.' },
      { type: 'text', width: 'long', multiline: true },
      110,
      paragraphs,
    ),
  },
  dateField: 'effective',
  prefill: (context) => ({ effective: openingDate(context) }),
  edits: [
    followsFirstHire,
    {
      number: 1320,
      severity: 'reject',
      check: (values) =>
        maskSocialSecurityNumbers(values.text) === values.text
          ? undefined
          : {
              field: 'text',
              message: 'A note must not hold a Social Security number. Take it out.',
            },
    },
  ],
  changes: (values, context) => [
    { kind: 'note', ...values, key: newKey('note', context), signedBy: context.authorName ?? '' },
  ],
});
