import type { VNode } from 'preact';
import { RESCIND, type Document } from '../../../domain/documents/document';
import type { DocumentView } from '../../../operations/documents/view';
import { startCorrection } from '../../../operations/rescind/start-correction';
import { Alert } from '../../components/notices';
import { PostForm } from '../../components/post-form';
import type { Site } from '../../web/site';
import { documentPath, withQuery } from '../../web/visit';
import { editPathOf } from '../time/time-paths';

const linkTo = (id: string): VNode => <a href={documentPath(id)}>{id}</a>;

/** Links a document to the one that it undoes, and to the one that undid it. */
export function UndoingNotice({ document }: { document: Document }): VNode | null {
  const { form, state, rescinds, rescindedBy } = document;
  if (rescindedBy !== undefined) {
    return (
      <Alert tone="warning">
        <p>
          Rescinded by {linkTo(rescindedBy)}. It stays in history, and no longer counts.
          {rescinds && <> It had taken the place of {linkTo(rescinds)}.</>}
        </p>
      </Alert>
    );
  }
  if (rescinds === undefined || state === 'withdrawn' || state === 'disapproved') {
    return null;
  }
  const standing = state === 'committed' ? 'no longer counts' : 'counts until this is approved';
  return (
    <Alert tone="info">
      <p>
        This {form === RESCIND ? 'rescinds' : 'takes the place of'} {linkTo(rescinds)}, which{' '}
        {standing}.
      </p>
    </Alert>
  );
}

export function Remedies({ document, form, remedies }: DocumentView): VNode | null {
  if (remedies === undefined) {
    return null;
  }
  const { rescind, instead, open } = remedies;
  const correct = remedies.correct && editPathOf(document, form) !== undefined;
  return (
    <PostForm action={`${documentPath(document.id)}/correct`} class="remedies">
      <h2>Entered in error?</h2>
      <p>
        {instead}
        {correct && 'Correct it to file it again with other answers. '}
        {rescind && 'Rescind it if it should never have been filed. '}
        {instead === undefined && 'Nothing changes until a reviewer approves.'}
      </p>
      {open.map((id) => (
        <p>{linkTo(id)} is already under way to undo it.</p>
      ))}
      {(correct || rescind) && (
        <p class="actions">
          {correct && <button class="usa-button usa-button--outline">Correct</button>}
          {rescind && (
            <a
              class="usa-button usa-button--outline"
              href={withQuery(`/forms/${RESCIND}`, { code: document.id })}
            >
              Rescind
            </a>
          )}
        </p>
      )}
    </PostForm>
  );
}

export function addCorrectionPage(site: Site): void {
  site.post('/documents/:id/correct', async ({ system, actor, parameters }) => {
    const draft = await startCorrection(system, actor, parameters.id ?? '');
    return `${documentPath(draft.id)}/edit`;
  });
}
