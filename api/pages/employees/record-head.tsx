import type { VNode } from 'preact';
import { FORM_GROUPS } from '../../../forms/catalog';
import type { Form } from '../../../forms/form';
import type { RecordView } from '../../../operations/employees/records';
import { HistoryLinks } from '../history/history-links';
import { REQUESTS_PATH } from '../person/person-paths';
import { Portrait } from '../person/photo';
import { formPath } from './sections';

/** A group of the record's page, with the id that links to it. */
export interface Part {
  id: string;
  heading: string;
  content: VNode;
}

/** Who this is, and the ways down the page and into history. */
export function RecordHead({ view, parts }: { view: RecordView; parts: Part[] }): VNode {
  const { asOf, primaryAppointment } = view.record;
  const { title, workingTitle, department } = primaryAppointment;
  const { tables } = view.words;
  return (
    <div class="record-head">
      <Portrait view={view} />
      <div>
        <p>
          <strong>{workingTitle ?? tables.nameOf('titles', title, asOf)}</strong>,{' '}
          {tables.nameOf('departments', department, asOf)}
        </p>
        <nav class="record-parts" aria-label="On this page">
          <span class="quiet">On this page:</span>
          {parts.map(({ id, heading }) => (
            <a href={`#${id}`}>{heading}</a>
          ))}
        </nav>
        <HistoryLinks view={view} />
      </div>
    </div>
  );
}

/** The personnel actions are in sight, and each other group of forms opens on request. */
export function Actions({ employee, permitted }: { employee: string; permitted: Form[] }): VNode {
  const buttons = (forms: Form[]): VNode => (
    <div class="actions">
      {forms.map((form) => (
        <a class="usa-button usa-button--outline" href={formPath(form, employee)}>
          {form.title}
        </a>
      ))}
    </div>
  );
  const [usual, ...others] = Object.entries(FORM_GROUPS).map(([heading, group]) => ({
    heading,
    forms: group.filter((form) => permitted.includes(form)),
  }));
  return (
    <nav class="start-a-form" aria-label="Start a form">
      {buttons(usual?.forms ?? [])}
      <div class="folds">
        {others
          .filter(({ forms }) => forms.length > 0)
          .map(({ heading, forms }) => (
            <details class="fold">
              <summary>{heading}</summary>
              {buttons(forms)}
            </details>
          ))}
      </div>
    </nav>
  );
}

export function OwnActions(): VNode {
  return (
    <p class="actions">
      <a class="usa-button" href={REQUESTS_PATH}>
        Ask for a change
      </a>
    </p>
  );
}
