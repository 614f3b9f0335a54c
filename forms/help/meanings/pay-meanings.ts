import type { Dictionary } from './dictionary';

export const PAY_MEANINGS: Dictionary[] = [];
