import type { Dictionary } from './dictionary';

export const PAGE_MEANINGS: Dictionary[] = [];
