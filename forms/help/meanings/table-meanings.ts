import type { Dictionary } from './dictionary';

export const TABLE_MEANINGS: Dictionary[] = [];
