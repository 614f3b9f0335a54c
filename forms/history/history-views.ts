import { leavesOfAbsence, separations } from './absence-views';
import { appointmentSummary } from './appointment-views';
import { awards, backgroundChecks, honors, licenses } from './credential-views';
import { compactDistributions, fullDistributions } from './distribution-views';
import type { HistoryCode } from './history-codes';
import type { HistoryView } from './history-view';
import { layoffs } from './layoff-view';
import { historyBrowse, personalData } from './person-views';
import { sabbaticalAccrual, sabbaticalLeave } from './sabbatical-views';

export const VIEW_OF: Record<HistoryCode, HistoryView> = {
  HSUM: appointmentSummary,
  HLOA: leavesOfAbsence,
  HADC: compactDistributions,
  HADF: fullDistributions,
  HPER: personalData,
  HSEP: separations,
  HWHO: historyBrowse,
  HLIC: licenses,
  HHNR: honors,
  HBKG: backgroundChecks,
  HAWD: awards,
  HSLV: sabbaticalLeave,
  HSLA: sabbaticalAccrual,
  HLOF: layoffs,
};
