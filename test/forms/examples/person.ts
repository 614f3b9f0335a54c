import type { Example } from './example';

const effective = '2026-03-02';

export const EXAMPLES: Record<string, Example> = {
  license: { fields: { effective, code: 'RN', number: '771204', expires: '2027-08-31' } },
  honor: {
    fields: { effective, code: 'FELLOW', description: 'Fulbright Scholar', received: '2019-05-01' },
  },
  award: { fields: { effective, code: 'SPOT', received: '2026-01-15', amount: '250' } },
  'background-check': {
    fields: { effective, code: 'PRINTS', checked: '2026-01-15', result: 'cleared' },
  },
  'employer-fields': { fields: { effective, values: { BADGE: '4471', REMOTE: 'Hybrid' } } },
  note: { fields: { effective, text: 'Has the keys to the stockroom.' } },
  photo: { fields: { effective, remove: true } },
  demographics: { fields: { effective, sex: 'declined', ethnicity: { asian: true, white: true } } },
};
