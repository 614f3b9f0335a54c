import type { Dictionary } from './dictionary';

export const TAX_MEANINGS: Dictionary[] = [];
