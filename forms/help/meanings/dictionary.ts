/** Meanings for fields that carry none of their own. */
export interface Dictionary {
  /** The forms, tables or pages that it is for. Without them, it is for any. */
  places?: string[];
  /** By label, or by path where a label varies or repeats: `rows.*` is any part of `rows`. */
  meanings: Record<string, string>;
}

/** The place of an input that is on a page and belongs to no form. */
export const ANY_PAGE = 'any page';
