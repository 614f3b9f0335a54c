import type { PageText } from './page-text';

export const TIME_TEXTS: PageText[] = [
  {
    id: 'time',
    title: 'Time',
    routes: ['/time', '/time/sheets'],
    topic: 'time',
    purpose: "Where timesheets and rosters start (IDTC), with each period's deadline.",
    notes: [
      "A timesheet has one person's hours by day. A roster has a department's totals for the period.",
      'Time that is reported later replaces what was reported before, so a second document corrects the first.',
    ],
  },
  {
    id: 'timesheet',
    title: 'A timesheet',
    routes: ['/time/sheet'],
    topic: 'time',
    purpose: 'Key hours worked and leave taken, day by day, for the supervisor to approve.',
    notes: [
      'Hours are decimals: 7.5, not 7:30. Overtime is worked out for you.',
      'If you are paid automatically, report only leave, and the hours of any week with overtime.',
    ],
  },
  {
    id: 'roster',
    title: 'The time and leave rosters',
    routes: ['/time/roster'],
    topic: 'time',
    purpose: "Key a department's hours for one pay period, a line for each appointment.",
    notes: [
      'The time roster is for those paid by reported hours. The leave roster is for those paid automatically.',
      'Every button saves the page into one draft. Submit it by the cut-off.',
      'Tab moves along a line, Enter down a column, and Escape to the buttons.',
    ],
  },
  {
    id: 'check-list',
    title: 'The check list',
    routes: ['/time/check-list'],
    topic: 'time',
    purpose:
      'Lists every appointment on a pay schedule, with how it is paid and the time reported so far.',
    notes: [
      'Compare it with your own records before you key a roster.',
      'Someone who is missing may be on another schedule, in another department, or in a hire that is still in review.',
    ],
  },
  {
    id: 'hours-import',
    title: 'Importing hours',
    routes: [
      '/time/import',
      '/time/import/:upload/period',
      '/time/import/:upload/columns',
      '/time/import/:upload/preview',
    ],
    topic: 'time',
    purpose: "Turns a time clock's CSV or XLSX file into one roster.",
    notes: [
      'Upload it, choose the period, check what its columns and codes mean, and read the preview.',
      'Rows with dates become days, from which overtime is worked out. Rows without are totals for the period.',
    ],
  },
];
