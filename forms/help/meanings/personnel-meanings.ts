import type { Dictionary } from './dictionary';

export const PERSONNEL_MEANINGS: Dictionary[] = [];
