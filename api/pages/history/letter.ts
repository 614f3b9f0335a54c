import { issueVerificationLetter } from '../../../operations/history/verification-letter';
import type { Site } from '../../web/site';
import { sendFile } from '../papers/paper-page';

export function addLetter(site: Site): void {
  site.get('/employees/:id/verification-letter', async (visit) => {
    const {
      system,
      actor,
      parameters: { id = '' },
      query,
    } = visit;
    const content = await issueVerificationLetter(system, actor, id, query.pay === 'true');
    return sendFile(visit, { name: `employment-verification-${id}.pdf`, content }, 'pdf');
  });
}
