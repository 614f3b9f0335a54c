import type { LinesOfRecord } from '../record-line';

export const personLines: LinesOfRecord = () => [];
