import type { Request, Response } from 'express';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Actor } from '../../domain/access/users';
import type { Advisers } from '../../operations/help/advisers';
import type { Present, System } from '../../operations/system';

/** A query or a form's body: one text for each name. */
export type Texts = Record<string, string | undefined>;

/** One request for a page, from someone who may not have signed in. */
export interface OpenVisit {
  system: System;
  present: Present;
  actor?: Actor;
  request: Request;
  response: Response;
  parameters: Texts;
  query: Texts;
  body: Texts;
  csrfToken: string;
  /** Loaded once it is known that a page will be shown. */
  advisers?: Advisers;
}

export interface Visit extends OpenVisit {
  actor: Actor;
}

export const VisitContext = createContext<OpenVisit | undefined>(undefined);

export function useVisit(): OpenVisit {
  const visit = useContext(VisitContext);
  if (visit === undefined) {
    throw new Error('A component was rendered outside a visit.');
  }
  return visit;
}

/** Of a name given twice, the last counts. */
export function textsOf(source: unknown): Texts {
  const texts = Object.create(null) as Texts;
  for (const [name, value] of Object.entries(source ?? {})) {
    const last: unknown = Array.isArray(value) ? value.at(-1) : value;
    if (typeof last === 'string') texts[name] = last;
  }
  return texts;
}

export function oneOf<Options extends object>(
  options: Options,
  text = '',
): keyof Options | undefined {
  return Object.hasOwn(options, text) ? (text as keyof Options) : undefined;
}

export function withQuery(path: string, query: Texts): string {
  const given = Object.entries(query).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return given.length === 0 ? path : `${path}?${new URLSearchParams(given).toString()}`;
}

export const employeePath = (id: string): string => `/employees/${encodeURIComponent(id)}`;

export const documentPath = (id: string): string => `/documents/${encodeURIComponent(id)}`;

export const cyclePath = (id: string): string => `/cycles/${encodeURIComponent(id)}`;

export const paymentPath = (employee: string, cycle: string): string =>
  `/pay/${encodeURIComponent(employee)}/${encodeURIComponent(cycle)}`;
