import { setTimeout as sleep } from 'node:timers/promises';

const GIVE_UP_AFTER_MILLISECONDS = 400_000;

/** Resolves with the probe's first truthy answer. */
export async function waitFor<T>(probe: () => T | Promise<T>) {
  const start = Date.now();
  const waited = () => Date.now() - start;
  while (waited() < GIVE_UP_AFTER_MILLISECONDS) {
    const answer = await probe();
    if (answer) return answer;
    // Asking takes processor time from the work that is waited for, so a long wait asks less often.
    await sleep(Math.min(20 + waited() / 5, 300));
  }
  throw new Error(`This never came true: ${probe}`);
}
