import type { VNode } from 'preact';
import { titleOf } from '../../../operations/documents/notices';
import type { Refusal } from '../../../operations/refusal';
import { assigneesFor, reassign } from '../../../operations/review/reassign';
import { Choice, Comment } from '../../components/labelled';
import { RefusalSummary } from '../../components/notices';
import { Page } from '../../components/page';
import { PostForm } from '../../components/post-form';
import { orShowAgain, type Site } from '../../web/site';
import { documentPath, type Visit } from '../../web/visit';
import { viewNamed } from '../documents/document';
import { Route } from './route';
import { userOptions } from './user-options';
import { may } from '../../../domain/access/access';

async function reassignPage(visit: Visit, refusal?: Refusal): Promise<VNode> {
  const { system, actor, body, request } = visit;
  const { document, route } = await viewNamed(visit);
  const assignees = await assigneesFor(system, actor, document);
  return (
    <Page
      title="Reassign a step"
      caption={<a href={documentPath(document.id)}>{`${document.id}: ${titleOf(document)}`}</a>}
      narrow
    >
      <RefusalSummary refusal={refusal} />
      <Route lines={route} />
      <PostForm action={request.path}>
        <Choice
          name="to"
          label="Give the present step to"
          help="They can then read the document. Its deadline stays."
          required
          options={userOptions(assignees)}
          value={body.to ?? ''}
        />
        <Comment
          name="reason"
          label="Reason"
          help="It goes in the route log."
          value={body.reason}
        />
        <p class="actions">
          <button class="usa-button">Reassign</button>
        </p>
      </PostForm>
    </Page>
  );
}

export function addReassignPage(site: Site): void {
  site.get('/documents/:id/reassign', (visit) => reassignPage(visit));
  site.post('/documents/:id/reassign', (visit) => {
    const { system, actor, body, parameters } = visit;
    return orShowAgain(
      visit,
      async () => {
        const document = await reassign(
          system,
          actor,
          parameters.id ?? '',
          body.to ?? '',
          body.reason,
        );
        return may(actor, { to: 'read-document', document }) ? documentPath(document.id) : '/inbox';
      },
      (refusal) => reassignPage(visit, refusal),
    );
  });
}
