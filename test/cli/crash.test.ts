import { rmSync } from 'node:fs';
import path from 'node:path';
import { isAlive } from '../../cli/services/processes/process-identity';
import { apiClient } from '../api/client';
import { useInstallations } from '../setup/installation';
import { waitFor } from '../setup/wait-for';
import { serviceProcesses } from './services/owners';

const newInstallation = useInstallations();

const DEMO_USERS = ['preparer', 'reviewer', 'reviewer2', 'auditor'];

// One test, since seeding a demo is the slowest thing that the suite does.
test("a document in review commits once after kill -9 and the loss of Temporal's state", async () => {
  const installation = newInstallation();
  const first = await installation.serve('up', '--demo');
  expect(first.output.stdout).toBe(`ready at ${first.url}\n`);
  const tokens = new Map<string, string>();
  for (const user of DEMO_USERS) tokens.set(user, await installation.token(user));
  const as = (user: string, { url }: { url: string }) => apiClient(url, tokens.get(user));

  const preparer = as('preparer', first);
  const [{ id: employee }] = (await preparer.get('/employees')).body.items;
  const before = (await preparer.get(`/employees/${employee}`)).body;
  const everyone = await as('auditor', first).pages('/employees?limit=1000');
  const { body: draft } = await preparer.post('/documents', {
    form: 'name-change',
    employee,
    fields: { effective: before.asOf, lastName: 'Survivor', socialSecurityCardSeen: true },
  });
  expect(await preparer.act(draft.id, 'submit')).toMatchObject({
    state: 'review',
    reviewers: [{ id: 'reviewer' }, { id: 'reviewer2' }],
  });

  const services = serviceProcesses(installation.folder);
  // Frozen first, it cannot answer the death of one service by stopping the other in good order.
  first.child.kill('SIGSTOP');
  for (const { pid } of services) process.kill(pid, 'SIGKILL');
  await first.stop('SIGKILL');
  await waitFor(() => !services.some(isAlive));
  rmSync(path.join(installation.folder, 'temporal'), { recursive: true });

  const second = await installation.serve('up', '--demo');
  const reviewer = as('reviewer', second);
  expect((await reviewer.get('/inbox')).body.items).toContainEqual(
    expect.objectContaining({ document: draft.id }),
  );
  const approved = await reviewer.act(draft.id, 'approve');
  expect(approved.log).toMatchObject(
    ['created', 'submitted', 'approved', 'committed'].map((event) => ({ event })),
  );
  const again = await as('reviewer2', second).post(`/documents/${draft.id}/approve`, {
    revision: 1,
  });
  expect(again.status).toBe(409);
  expect((await reviewer.get(`/employees/${employee}`)).body).toMatchObject({
    lastName: 'Survivor',
    history: [...before.history, { document: draft.id }],
  });
  const everyoneAfter = await as('auditor', second).pages('/employees?limit=1000');
  expect(everyoneAfter.flat()).toHaveLength(everyone.flat().length);
});
