import type { Example } from './example';

const effective = '2026-03-16';
const laidOff = { type: 'indefinite', noticeDate: '2026-01-02', effective: '2026-02-02' };

export const EXAMPLES: Record<string, Example> = {
  promotion: { hire: { title: '4723' }, fields: { effective, title: '7242', annualRate: '60000' } },
  demotion: { fields: { effective, title: '4723', annualRate: '52000' } },
  transfer: { fields: { effective, department: '000410' } },
  reclassification: { fields: { effective, title: '4723' } },
  'added-appointment': {
    hire: { percent: '0.5' },
    fields: { effective, department: '000900', title: '1630', annualRate: '66000', percent: '25%' },
  },
  renewal: { hire: { end: '2026-06-30' }, fields: { effective: '2026-07-01', end: '2026-12-31' } },
  stipend: { fields: { effective, end: '2026-06-30', amount: '300', reason: 'Acting manager' } },
  'appointment-change': { fields: { effective, titleName: 'Budget analyst' } },
  layoff: { fields: { type: 'indefinite', noticeDate: '2026-03-02', effective: '2026-04-01' } },
  recall: { hire: { title: '5116' }, after: [['layoff', laidOff]], fields: { effective } },
  'layoff-rights': {
    hire: { title: '5116' },
    after: [['layoff', laidOff]],
    fields: { effective, right: 'rehire', change: 'terminate', reason: 'Two offers declined' },
  },
};
