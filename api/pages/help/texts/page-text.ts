import type { HelpTopic } from '../../../../domain/tables/help-tables';

/** What F1 says of a page. */
export interface PageText {
  id: string;
  title: string;
  /** As they are given to `Site`. */
  routes: string[];
  /** Whose contact the page names. */
  topic: HelpTopic;
  /** What the page is for, in a sentence or two. */
  purpose: string;
  /** How to read it and work it. */
  notes: string[];
  /** It can be read before signing in. */
  isOpen?: boolean;
}
