import type { VNode } from 'preact';
import type { Document } from '../../../domain/documents/document';
import type { DocumentView } from '../../../operations/documents/view';
import {
  candidatesFor,
  type Addressing,
  type Candidates,
} from '../../../operations/review/addressing';
import { Choice } from '../../components/labelled';
import { DefaultButton, PostForm } from '../../components/post-form';
import { documentPath, type Texts, type Visit } from '../../web/visit';
import { UrgentTick } from './urgent-tick';
import { userOptions } from './user-options';

type List = keyof Candidates;

const WORDS: Record<List, { label: string; help: string; each: string }> = {
  addedReviewers: {
    label: 'Add a reviewer',
    help: 'They review it after the steps above.',
    each: 'Added reviewer',
  },
  copies: {
    label: 'Send a copy to',
    help: 'For their information. They can then read it, and have no task.',
    each: 'Copy to',
  },
};

function People({
  list,
  document,
  candidates,
}: {
  list: List;
  document: Document;
  candidates: Candidates;
}): VNode {
  const { each, ...wording } = WORDS[list];
  const named = document[list] ?? [];
  const others = candidates[list].filter(({ id }) => !named.some((person) => person.id === id));
  return (
    <>
      <Choice name={list} {...wording} options={userOptions(others)} value="" />
      {named.map(({ id, name }) => (
        <p>
          {each}: {name}{' '}
          <button class="usa-button usa-button--unstyled" name="_do" value={`remove ${list} ${id}`}>
            Remove<span class="usa-sr-only"> {name}</span>
          </button>
        </p>
      ))}
    </>
  );
}

/** For the preparer of a draft. */
export async function addressingOf(
  { system, query }: Visit,
  { document, routing }: DocumentView,
): Promise<VNode | undefined> {
  if (!routing.address) {
    return undefined;
  }
  const candidates = await candidatesFor(system, document);
  return (
    <details
      class="fold"
      data-unsaved="Save the routing first, or clear this."
      open={query.addressed !== undefined}
    >
      <summary>Add reviewers, send copies or mark it urgent</summary>
      <PostForm action={`${documentPath(document.id)}/routing`}>
        <DefaultButton value="save" />
        <People list="addedReviewers" {...{ document, candidates }} />
        <People list="copies" {...{ document, candidates }} />
        <UrgentTick name="urgent" checked={document.urgent} />
        <p class="actions">
          <button class="usa-button usa-button--outline">Save the routing</button>
        </p>
      </PostForm>
    </details>
  );
}

export function addressingIn(body: Texts, draft: Document): Addressing {
  const changed = (list: List): string[] =>
    [...(draft[list] ?? []).map(({ id }) => id), body[list] ?? ''].filter(
      (id) => id !== '' && body._do !== `remove ${list} ${id}`,
    );
  return {
    urgent: body.urgent === 'true',
    addedReviewers: changed('addedReviewers'),
    copies: changed('copies'),
  };
}
