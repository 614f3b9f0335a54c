import { isMassAction } from '../../../domain/mass/mass-actions';
import { rescind as rescindOfOne } from '../../../forms/corrections/rescind';
import { massRescind } from '../../../forms/mass/mass-rescind';
import type { StepKind } from './step';
import { compareOutcome, readRefused } from './submit';

export const rescind: StepKind = {
  keys: ['name', 'expect'],
  read(step) {
    const named = step.at('rescind');
    const target = named.text('the name of an earlier step');
    const name = step.at('name').optional((passage) => passage.text());
    const refused = step.at('expect').at('refused').value === true ? 'document' : readRefused(step);
    return {
      summary: `rescind "${target}"`,
      async perform(office) {
        const document =
          office.named.get(target) ?? named.refuse(`No earlier step is named "${target}".`);
        const fields = { document, reason: 'Entered in error' };
        const form = isMassAction(await office.formOf(document)) ? massRescind : rescindOfOne;
        const filing = await office.file(form, undefined, fields, name);
        // The step has no fields of its own, so any reject is the refusal that it expects.
        const isRefused = refused !== undefined && filing.rejects.length > 0 && !filing.committed;
        return isRefused ? [] : compareOutcome(filing, refused);
      },
    };
  },
};
