import type { LinesOfRecord } from '../record-line';

export const leaveLines: LinesOfRecord = () => [];
