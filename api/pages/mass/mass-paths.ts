import { documentPath, withQuery, type Texts } from '../../web/visit';

export function rosterPath(id: string, query: Texts = {}): string {
  return withQuery(`${documentPath(id)}/roster`, query);
}

export function rowPath(id: string, query: Texts): string {
  return withQuery(`${documentPath(id)}/roster/row`, query);
}

export const figuresPath = (id: string): string => `${documentPath(id)}/roster/figures`;
