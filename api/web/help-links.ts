import { HELP_TOPICS, type HelpTopic } from '../../domain/tables/help-tables';
import type { Explained } from '../../forms/help/field-help';
import { oneOf, withQuery, type OpenVisit } from './visit';

/** The help of a field that belongs to a page, and so is in no list of forms. */
export interface FieldHelp {
  label: string;
  meaning?: string;
  hint?: string;
  format?: string;
  table?: string;
  topic: HelpTopic;
}

export const FIELD_HELP_PATH = '/help/field';

export const explainedPath = ({ kind, id }: Explained): string => `/help/${kind}/${id}`;

export const fieldHelpPath = (explained: Explained, path: string): string =>
  `${explainedPath(explained)}/${path}`;

export const pageHelpPath = (id: string): string => `/help/pages/${id}`;

function sealOf({ system, actor }: OpenVisit, help: FieldHelp): string {
  const { label, meaning, hint, format, table } = help;
  // A table's codes are for the one whose page offered them.
  const words = [label, meaning, hint, format, table, table && actor?.id];
  return system.store.keys.digest('help', JSON.stringify(words));
}

/** The link carries the words. Its seal keeps anyone else's words off the help page. */
export function sealedHelpPath(visit: OpenVisit, help: FieldHelp): string {
  return withQuery(FIELD_HELP_PATH, { ...help, seal: sealOf(visit, help) });
}

export function unsealHelp(visit: OpenVisit): FieldHelp | undefined {
  const { label = '', meaning, hint, format, table, seal } = visit.query;
  const topic = oneOf(HELP_TOPICS, visit.query.topic) ?? 'general';
  const help = { label, meaning, hint, format, table, topic };
  return seal === sealOf(visit, help) ? help : undefined;
}
