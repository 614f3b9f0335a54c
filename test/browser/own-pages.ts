import type { Example } from '../forms/examples/example';
import { RESEARCH } from '../forms/personnel-file';
import type { Tab } from './web-office';

/** The example of a form that is keyed on a page of its own. */
export interface OwnPage extends Omit<Example, 'fields'> {
  /** Goes to the page that has the button to submit, and fills it. */
  key: (tab: Tab, employee: string) => Promise<void>;
  /** What the document's page then says. */
  shows: RegExp;
}

async function upload(tab: Tab, label: string, lines: string[]) {
  const file = { name: 'rows.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) };
  await tab.field(label).setInputFiles(file);
  await tab.press('Upload');
}

export const OWN_PAGES: Record<string, OwnPage> = {
  timesheet: {
    hire: { hourlyRate: '24' },
    async key(tab, employee) {
      await tab.open(`/time/sheet?employee=${employee}&date=2026-02-16`);
      await tab.fill({ 'Regular pay, Tuesday, Feb 17': '7.25' });
    },
    shows: /Regular pay\s+7\.25/,
  },
  'time-roster': {
    hire: { lastName: 'Rostered', hourlyRate: '24', department: '000410' },
    async key(tab) {
      await tab.open('/time/roster?department=000410&period=BW+2026-02-28');
      await tab.page.getByLabel(/^Regular pay, ROSTERED/).fill('72');
    },
    shows: /ROSTERED, ANA\s+\d+ \/ 10\s+72/,
  },
  'expense-transfer': {
    paid: true,
    async key(tab, employee) {
      await tab.open(`/forms/expense-transfer?employee=${employee}`);
      await tab.fill({ 'Move line 1': true, 'Amount of line 1': '1000' });
      await tab.page.locator('[name=to]').selectOption(RESEARCH);
      await tab.page.locator('[name=reason]').fill('Charged to the wrong account.');
      await tab.press('Continue');
    },
    shows: /\$1,000\.00/,
  },
  'employee-import': {
    async key(tab) {
      await tab.open('/import');
      await upload(tab, 'Roster file', [
        'firstName,lastName,annualRate,hireDate',
        'Ida,Marsh,50000,2026-03-02',
      ]);
      await tab.press('Preview');
    },
    shows: /\$50,000\.00/,
  },
  'opening-import': {
    async key(tab, employee) {
      await tab.open('/import/openings');
      await upload(tab, 'File of balances', [
        'Employee id,Year,Gross pay',
        `${employee},2026,9200`,
      ]);
    },
    shows: /Gross pay\s+\$9,200\.00/,
  },
};
