import { rowsOf, type TableRow } from '../control-tables';

export const PERSON_ROWS: TableRow[] = [
  ...rowsOf('license-types', {
    CDL: { name: "Commercial driver's license", expires: true },
    CPA: { name: 'Certified public accountant', expires: true },
    CPR: { name: 'CPR and first aid', expires: true },
    DL: { name: "Driver's license", expires: true },
    EMT: { name: 'Emergency medical technician', expires: true },
    LAW: { name: 'Admission to the bar', expires: false },
    MD: { name: 'Physician and surgeon', expires: true },
    PE: { name: 'Professional engineer', expires: true },
    POST: { name: 'Peace officer certificate', expires: false },
    RN: { name: 'Registered nurse', expires: true },
    OTHER: { name: 'Other license or certificate', expires: false },
  }),
  ...rowsOf('honor-types', {
    ACADEMY: { name: 'Member of a national academy' },
    CHAIR: { name: 'Endowed chair' },
    DEGREE: { name: 'Honorary degree' },
    FELLOW: { name: 'Fellowship' },
    PRIZE: { name: 'Prize or medal' },
    TEACHING: { name: 'Distinguished teaching' },
    OTHER: { name: 'Other honor' },
  }),
  ...rowsOf('background-check-types', {
    CREDIT: { name: 'Credit history' },
    CRIMINAL: { name: 'Criminal history' },
    DRIVING: { name: 'Driving record' },
    EDUCATION: { name: 'Degrees and past employment' },
    PRINTS: { name: 'Fingerprints' },
  }),
  ...rowsOf('award-types', {
    INCENTIVE: { name: 'Incentive award' },
    SAFETY: { name: 'Safety award' },
    SERVICE: { name: 'Length of service award' },
    SPOT: { name: 'Spot award' },
    TEAM: { name: 'Team award' },
  }),
  ...rowsOf('employer-fields', {
    BADGE: { name: 'Badge number', type: 'text' },
    LOCATION: { name: 'Work location', type: 'text', help: 'The building and room.' },
    ORIENTED: { name: 'Orientation attended', type: 'date' },
    REMOTE: {
      name: 'Place of work',
      type: 'choice',
      choices: [{ value: 'On site' }, { value: 'Hybrid' }, { value: 'Remote' }],
    },
  }),
];
