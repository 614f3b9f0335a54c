import { z } from 'zod';
import { factOn } from '../../domain/record/record';
import type { Edit } from '../edits';
import { optional, type ValuesOf } from '../fields/field';
import { checkbox, date, valueField } from '../fields/value-fields';
import { defineForm } from '../form';
import { followsFirstHire, openingDate } from '../pay-record/shared-edits';

const fields = {
  effective: date({ label: 'Effective date', meaning: 'The record shows this from that day on.' }),
  upload: optional(
    valueField(
      { label: 'Upload', help: "Set by the form's page when a file is sent." },
      { type: 'hidden' },
      111,
      z.uuid('must be the id of an uploaded photo'),
    ),
  ),
  remove: optional(checkbox({ label: 'Remove the photo', meaning: 'The record then has none.' })),
};
type Values = ValuesOf<typeof fields>;

const hasItsPhoto: Edit<Values> = {
  number: 1330,
  severity: 'reject',
  check: ({ remove }, { hasPhoto }) => {
    const message =
      'No photo was uploaded for this person. Send one, or tick the box to remove theirs.';
    return hasPhoto || remove ? undefined : { field: 'remove', message };
  },
};

const removesOneOnRecord: Edit<Values> = {
  number: 1331,
  severity: 'warning',
  check: ({ effective, remove }, { facts }) =>
    remove && factOn(facts, 'photo', effective)?.upload === undefined
      ? { field: 'remove', message: 'The record has no photo on that day. Check the date.' }
      : undefined,
};

export const photo = defineForm({
  id: 'photo',
  title: 'Photo',
  help: 'Adds, replaces or removes the photo on the record.',
  subject: 'employee',
  functionCodes: ['EPHO'],
  showsRecord: true,
  leavesPayAlone: true,
  fields,
  sections: [{ title: 'Or remove it', from: 'effective' }],
  dateField: 'effective',
  prefill: (context) => ({ effective: openingDate(context) }),
  needs: ({ upload }) => ({ photo: upload }),
  edits: [followsFirstHire, hasItsPhoto, removesOneOnRecord],
  changes: ({ effective, upload, remove }) => [
    { kind: 'photo', effective, upload: remove ? undefined : upload },
  ],
});
