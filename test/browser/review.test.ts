import { readFileSync } from 'node:fs';
import { PDFDocument } from 'pdf-lib';
import { rowsOf } from '../../domain/tables/control-tables';
import { nameChange, OTHER } from '../setup/office';
import { PHONE, useWebOffice } from './web-office';

const web = useWebOffice();

test('a preparer sees the route, attaches and copies; a delegate approves several on a phone', async () => {
  const { office } = web;
  const employee = await office.hire();
  const late = {
    name: 'Late entries',
    form: 'name-change',
    condition: 'late-entry',
    lateAfterDays: 10,
    policy: 'approve-first',
    steps: [{ role: 'payroll' }],
  };
  await office.store.tables.append({
    recordedAt: office.system.now(),
    rows: rowsOf('routing-rules', { late }),
  });
  const preparer = await web.signedIn('preparer');
  await preparer.open(`/forms/name-change?employee=${employee}`);
  await preparer.fill({
    'Effective date': '021526',
    'Last name': 'Vega',
    'I have seen the Social Security card with the new name': true,
    Urgent: true,
  });
  await preparer.page.locator('[data-route]', { hasText: 'Rule: Late entries.' }).waitFor();
  expect(await preparer.text('[data-route]')).toMatch(
    /Rae Reviewer, Rob Reviewer\s+Central payroll: Pia Payroll/,
  );
  await preparer.press('Attachments and routing');
  const path = preparer.path;
  const id = path.split('/')[2];

  const attach = async (name: string, buffer: Buffer) => {
    await preparer
      .field('File to attach')
      .setInputFiles({ name, mimeType: 'application/pdf', buffer });
    await preparer.press('Attach');
  };
  await attach('big.pdf', Buffer.alloc(11 * 1024 * 1024));
  expect(await preparer.text('[role=alert]')).toContain('may have 10 MB');
  const pdf = Buffer.from(await (await PDFDocument.create()).save());
  await attach('Décret <b>.pdf', pdf);
  await preparer.page.getByText('Add reviewers, send copies').click();
  await preparer.fill({ 'Send a copy to': 'Aud Auditor (auditor)' });
  await preparer.page.getByRole('button', { name: 'Submit for review' }).click();
  await preparer.page.locator('select:invalid').waitFor();
  await preparer.press('Save the routing');
  expect(await preparer.faults()).toEqual([]);
  await preparer.press('Submit for review');
  await preparer.reachesStage('In review');
  expect(await preparer.text(`.card a[href="/employees/${employee}"]`)).toContain('Ana Ortiz');
  expect(await preparer.text()).toMatch(/Then\s+Central payroll \(Pia Payroll, Poe Payroll\)/);
  expect(await preparer.text('.site-navigation')).toContain('Inbox');
  await web.mailTo('auditor', /^Urgent. For your information/);
  const other = await office.submit(
    'preparer',
    'name-change',
    await office.hire(),
    nameChange('Luna'),
  );

  const reviewer = await web.signedIn('reviewer');
  await reviewer.open('/inbox');
  await reviewer.follow('Going away? Name a delegate');
  await reviewer.fill({ Delegate: 'Oli Preparer (other-preparer)', 'Last day': '030626' });
  await reviewer.press('Delegate');
  expect((await reviewer.rows('Delegates'))[0].slice(0, 3)).toEqual([
    'Oli Preparer',
    'Mar 2, 2026',
    'Mar 6, 2026',
  ]);
  expect(await reviewer.faults()).toEqual([]);

  const delegate = await web.signedIn('other-preparer', PHONE);
  await delegate.open(path);
  expect(await delegate.page.locator('main a[href^="/employees/"]').count()).toBe(0);
  await delegate.open('/inbox');
  await delegate.fill({ [`Tick ${id}, Ana Ortiz`]: true, [`Tick ${other.id}, Ana Ortiz`]: true });
  expect(await delegate.faults()).toEqual([]);
  await delegate.press('Review the ticked together');
  const [download] = await Promise.all([
    delegate.page.waitForEvent('download'),
    delegate.page.getByText('Décret <b>.pdf').click(),
  ]);
  expect(readFileSync(await download.path())).toEqual(pdf);
  expect(await delegate.faults()).toEqual([]);
  await delegate.press('Approve the ticked');
  expect((await delegate.rows('Outcomes')).map(([document]) => document)).toEqual([id, other.id]);
  expect([(await office.settled(id)).step, (await office.settled(other.id)).state]).toEqual([
    1,
    'committed',
  ]);

  const admin = await web.signedIn('admin');
  await admin.open(path);
  expect(await admin.text('.timeline')).toContain('Approved by Oli Preparer, for Rae Reviewer');
  await admin.follow('Reassign this step');
  await admin.fill({ 'Give the present step to': 'Poe Payroll (payroll2)' });
  expect(await admin.faults()).toEqual([]);
  await admin.press('Reassign');
  expect(await admin.text()).toContain('Waiting for review by Central payroll (Poe Payroll)');
});

test('an overdue notice is found by an auditor, and disputed from its mail', async () => {
  const { office } = web;
  const employee = await office.hire({ department: OTHER });
  const after = {
    name: 'Chemistry',
    department: OTHER,
    condition: 'always',
    policy: 'notify-after',
    steps: [{ role: 'reviewer' }],
  };
  await office.store.tables.append({
    recordedAt: office.system.now(),
    rows: rowsOf('routing-rules', { after }),
  });
  const { id } = await office.submit('other-preparer', 'name-change', employee, nameChange('Vgea'));
  office.passDays(3);

  const auditor = await web.signedIn('auditor');
  await auditor.open('/audit');
  await auditor.follow('Overdue notices');
  await auditor.fill({ Reviewer: 'Ona', 'Submitted from': '030226' });
  await auditor.press('Search');
  expect((await auditor.rows('Notices')).map(([document]) => document)).toEqual([id]);
  expect(await auditor.faults()).toEqual([]);

  const reviewer = await web.signedIn('other-reviewer', PHONE);
  await reviewer.open((await web.mailTo('other-reviewer', /^Please acknowledge/)).link);
  expect(await reviewer.text()).toContain('It was due by Mar 4, 2026.');
  await reviewer.fill({ Comment: 'The card says Vega.' });
  await reviewer.press('Dispute');
  await reviewer.page.getByText('Disputed by Ona Reviewer').first().waitFor();
  expect(await reviewer.faults()).toEqual([]);

  const preparer = await web.signedIn('other-preparer');
  await preparer.open((await web.mailTo('other-preparer', /^Disputed/)).link);
  expect(await preparer.text()).toMatch(
    new RegExp(`The card says Vega.\\s+This takes the place of ${id}`),
  );
  // A correction that changes nothing settles a mistaken dispute.
  const correction = (await office.settled(id)).correction!;
  await office.act('other-preparer', correction, { action: 'submit', acceptWarnings: true });
  await office.act('other-reviewer', correction, { action: 'approve' });
  expect((await office.settled(id)).rescindedBy).toBe(correction);

  await preparer.open('/account');
  await preparer.fill({ 'Send my mail about documents as a daily digest': true });
  await preparer.press('Save the choice');
  expect((await office.actor('other-preparer')).takesDigest).toBe(true);
});
