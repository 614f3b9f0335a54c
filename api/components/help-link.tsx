import { createContext, type ComponentChildren, type VNode } from 'preact';
import { useContext } from 'preact/hooks';
import type { Control, Field, Wording } from '../../forms/fields/field';
import { fieldAt, meaningOf, withoutLines, type Explained } from '../../forms/help/field-help';
import { formatOf, formatOfControl } from '../../forms/help/formats';
import { ANY_PAGE } from '../../forms/help/meanings/dictionary';
import { pageHelpAt } from '../pages/help/texts/page-help';
import { fieldHelpPath, sealedHelpPath } from '../web/help-links';
import { useVisit } from '../web/visit';

/** The form being filled in. */
export const ExplainedContext = createContext<Explained | undefined>(undefined);

export interface Helpable extends Wording {
  name: string;
  /** How to write an answer, where neither `field` nor `control` says. */
  format?: string;
  field?: Field;
  control?: Control;
}

function useHelpPath(helpable: Helpable): string {
  const visit = useVisit();
  const explained = useContext(ExplainedContext);
  const { name, label, help, field, control } = helpable;
  const table = control?.type === 'code' ? control.table : undefined;
  if (explained && fieldAt(explained.form.fields, withoutLines(name))) {
    return fieldHelpPath(explained, withoutLines(name));
  }
  const { id, topic } = pageHelpAt(visit.request.path);
  const meaning = meaningOf(helpable, name, [id, ANY_PAGE]);
  const format = field ? formatOf(field) : (control && formatOfControl(control)) || helpable.format;
  const hint = help === meaning ? undefined : help;
  return sealedHelpPath(visit, { label, meaning, hint, format, table, topic });
}

/**
 * Without scripts it opens another tab, so that no typing is lost. F1 follows the link of the
 * nearest element that is marked `data-helped`.
 */
export function HelpLink(helpable: Helpable): VNode {
  return (
    <a
      class="help-link"
      href={useHelpPath(helpable)}
      target="_blank"
      title={`Help with ${helpable.label}`}
      data-help="field"
    >
      <span aria-hidden="true" />
    </a>
  );
}

/** One help for all the inputs of a grid or a table, which have no room for a link each. */
export function HelpedInputs({
  children,
  ...helpable
}: Helpable & { children: ComponentChildren }): VNode {
  return (
    <div data-helped>
      <p class="grid-help quiet">
        {helpable.label}
        <HelpLink {...helpable} />
      </p>
      {children}
    </div>
  );
}
