import { ACTION_MEANINGS } from './action-meanings';
import { CORRECTION_MEANINGS } from './correction-meanings';
import { PAGE_MEANINGS } from './page-meanings';
import { PAY_MEANINGS } from './pay-meanings';
import { PERSONNEL_MEANINGS } from './personnel-meanings';
import { TABLE_MEANINGS } from './table-meanings';
import { TAX_MEANINGS } from './tax-meanings';

const DICTIONARIES = [
  ...PERSONNEL_MEANINGS,
  ...ACTION_MEANINGS,
  ...PAY_MEANINGS,
  ...CORRECTION_MEANINGS,
  ...TABLE_MEANINGS,
  ...TAX_MEANINGS,
  ...PAGE_MEANINGS,
];

const ANYWHERE = '*';

const MEANINGS = new Map(
  DICTIONARIES.flatMap(({ places = [ANYWHERE], meanings }) =>
    places.flatMap((place) =>
      Object.entries(meanings).map(([key, meaning]) => [`${place}\n${key}`, meaning] as const),
    ),
  ),
);

/** The first place that knows the field decides. */
export function meaningIn(places: string[], label: string, path: string): string | undefined {
  const keys = [path, label, path.replace(/\..*/, '.*')];
  return [...places, ANYWHERE]
    .flatMap((place) => keys.map((key) => MEANINGS.get(`${place}\n${key}`)))
    .find(Boolean);
}
