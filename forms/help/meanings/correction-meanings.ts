import type { Dictionary } from './dictionary';

export const CORRECTION_MEANINGS: Dictionary[] = [];
