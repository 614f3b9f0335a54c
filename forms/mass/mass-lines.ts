import type { LinesOfRecord } from '../record-line';

export const massLines: LinesOfRecord = () => [];
