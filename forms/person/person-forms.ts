import type { Form } from '../form';
import { award } from './award';
import { backgroundCheck } from './background-check';
import { demographics } from './demographics';
import { employerFields } from './employer-fields';
import { honor } from './honor';
import { license } from './license';
import { note } from './note';
import { photo } from './photo';

export const PERSON_FORMS: Form[] = [
  license,
  honor,
  award,
  backgroundCheck,
  employerFields,
  note,
  photo,
  demographics,
];
