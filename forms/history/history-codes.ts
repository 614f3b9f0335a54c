/** The views of a record's history, by the old system's function codes, in its menu's order. */
export const HISTORY_VIEWS = {
  HSUM: {
    title: 'Appointment summary',
    help: 'Each title, rate and percent that the person has held.',
  },
  HLOA: { title: 'Leaves of absence', help: 'Every leave, paid or not, with its return.' },
  HADC: {
    title: 'Appointments and distributions, compact',
    help: 'Each appointment with the accounts that paid for it.',
  },
  HADF: {
    title: 'Appointments and distributions, full',
    help: 'Each appointment with all of its terms, and the accounts that paid for it.',
  },
  HPER: {
    title: 'Personal data',
    help: 'Name, address, citizenship and coverage, as they stood after each change.',
  },
  HSEP: { title: 'Separations', help: 'Each time that the person left, and why.' },
  HWHO: {
    title: 'History browse',
    help: 'Name, status and home department over time, and a search for someone else.',
  },
  HLIC: { title: 'Licenses and certifications', help: 'Each license, and each renewal of it.' },
  HHNR: { title: 'Academic honors', help: 'Honors received.' },
  HBKG: { title: 'Background checks', help: 'The checks that were made, and when.' },
  HAWD: { title: 'Awards', help: 'Incentive awards, with their amounts and sources.' },
  HSLV: { title: 'Sabbatical leave', help: 'How each sabbatical was paid.' },
  HSLA: { title: 'Sabbatical accrual', help: 'Sabbatical credit accrued, used and left.' },
  HLOF: { title: 'Layoffs', help: 'Each layoff, with its rights of recall and rehire.' },
} as const;
export type HistoryCode = keyof typeof HISTORY_VIEWS;

export const HISTORY_CODES = Object.keys(HISTORY_VIEWS) as HistoryCode[];

export function historyCodeOf(text = ''): HistoryCode | undefined {
  return HISTORY_CODES.find((code) => code === text.toUpperCase());
}
