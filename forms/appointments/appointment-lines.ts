import type { LinesOfRecord } from '../record-line';

export const appointmentLines: LinesOfRecord = () => [];
