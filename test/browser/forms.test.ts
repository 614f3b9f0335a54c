import type { Input } from '../../forms/fields/field';
import { PHONE, useWebOffice, type Tab } from './web-office';

const web = useWebOffice();

const GENERAL = 'General salaries (7-660204--19900--2)';
const RESEARCH = 'Sponsored research salaries (7-445075--57139--2)';

interface Story {
  title: string;
  /** Who is on record beforehand. A hire has nobody. */
  person?: Input;
  wrongly: (tab: Tab) => Promise<void>;
  /** The label of the field that the reject names, and a part of its sentence. */
  rejected: [label: string, words: string];
  mended: (tab: Tab) => Promise<void>;
  afterReturn: (tab: Tab) => Promise<void>;
  /** A row of the reviewer's before and after. */
  change: string[];
  asOf: string;
  onRecord: RegExp;
}

const STORIES: Story[] = [
  {
    title: 'Funding change',
    person: { firstName: 'Finn', lastName: 'Baker' },
    async wrongly(tab) {
      await tab.fill({ 'Pay begin': '2026-04-01', Percent: '60%' });
      await tab.press('Add another distribution');
      await tab.fill({ Account: RESEARCH, Percent: '30%' }, 1);
    },
    rejected: ['Funding', '90%'],
    mended: (tab) => tab.fill({ Percent: '40%' }, 1),
    async afterReturn(tab) {
      await tab.fill({ Percent: '75%' });
      await tab.fill({ Percent: '25%' }, 1);
    },
    change: ['Funding', `100% ${GENERAL}`, `75% ${GENERAL}\n25% ${RESEARCH}`],
    asOf: '2026-04-01',
    onRecord: /75% General salaries.*\s+25% Sponsored research/,
  },
  {
    title: 'Hire',
    wrongly: (tab) =>
      tab.fill({
        'First name': 'Hugo',
        'Last name': 'Flores',
        'Social Security number': '123-45-6789',
        'Hire date': '2026-03-16',
        Department: 'General Administration (000900)',
        Title: 'Senior Custodian (5116)',
        'Leave accrual': 'Sick leave only (F)',
      }),
    rejected: ['Annual rate', 'an annual rate or an hourly rate'],
    mended: (tab) => tab.fill({ 'Hourly rate': '24.25' }),
    afterReturn: (tab) => tab.fill({ 'Hourly rate': '24.52' }),
    change: ['Rate', '$24.52 an hour'],
    asOf: '2026-03-16',
    onRecord: /••••6789[^]*\$24\.52 an hour/,
  },
];

async function openForm(preparer: Tab, story: Story) {
  await preparer.follow(story.title);
  if (story.person) {
    await preparer.fill({ 'Name or id': String(story.person.lastName) });
    await preparer.press('Search');
    await preparer.follow(new RegExp(`^${story.person.lastName},`, 'i'));
  }
}

test.each(STORIES)('$title is rejected, mended, returned and committed', async (story) => {
  if (story.person) await web.office.hire(story.person);
  const preparer = await web.signedIn('preparer');
  await openForm(preparer, story);
  expect(await preparer.faults()).toEqual([]);

  await story.wrongly(preparer);
  await preparer.press('Submit for review');
  const [label, words] = story.rejected;
  const reject = preparer.page.getByRole('alert').getByRole('link', { name: words });
  expect(await preparer.faults()).toEqual([]);
  expect(await preparer.page.content()).not.toMatch(/123-?45-?6789/);
  await reject.click();
  expect(await preparer.page.locator(':focus').ariaSnapshot()).toContain(`"${label}"`);

  await story.mended(preparer);
  await preparer.fill({ 'Comment for the reviewer': 'As <b>agreed</b> on Monday.' });
  await preparer.press('Submit for review');
  await preparer.reachesStage('In review');
  const id = preparer.path.split('/').at(-1)!;
  const stored = async () => (await web.office.store.documents.find(id))!;

  // The reviewer is on a phone, and not yet signed in.
  const request = await web.mailTo('reviewer', new RegExp(`^Please review.*${id}`));
  expect(request.text).not.toMatch(/\$|6789|\d\.\d\d/);
  await web.givePassword('reviewer');
  const reviewer = await web.tab(PHONE);
  await reviewer.open(request.link);
  await reviewer.signIn('reviewer');
  expect(reviewer.path).toBe(`/documents/${id}`);
  expect((await stored()).state).toBe('review');
  expect(await reviewer.text()).toContain('As <b>agreed</b> on Monday.');
  expect(await reviewer.faults()).toEqual([]);

  await reviewer.press('Return');
  expect(await reviewer.text('[role=alert]')).toContain('Write a comment');
  await reviewer.fill({ Comment: 'The letter says otherwise.' });
  await reviewer.press('Return');
  await reviewer.reachesStage('Returned');

  await preparer.open((await web.mailTo('preparer', new RegExp(`^Returned.*${id}`))).link);
  await preparer.follow('Edit');
  expect(await preparer.text()).toMatch(/Returned by Rae Reviewer\s+The letter says otherwise/);
  await story.afterReturn(preparer);
  await preparer.press('Submit for review');
  await preparer.reachesStage('In review');

  await reviewer.open((await web.mailTo('reviewer', new RegExp(`^Please review.*${id}`), 2)).link);
  expect(await reviewer.rows('Before and after')).toContainEqual(story.change);
  await reviewer.press('Approve');
  await reviewer.reachesStage('Committed');
  expect(await reviewer.faults()).toEqual([]);

  await reviewer.follow(/\(\d{9}\)$/);
  await reviewer.fill({ 'As of': story.asOf });
  await reviewer.press('Show the record then');
  expect(await reviewer.text('.cards')).toMatch(story.onRecord);
  expect(await reviewer.text('.timeline')).toContain(id);
  expect(await reviewer.faults()).toEqual([]);
  const { entries } = (await web.office.store.employees.find((await stored()).employee!))!;
  expect(entries.filter(({ document }) => document === id)).toHaveLength(1);
});
