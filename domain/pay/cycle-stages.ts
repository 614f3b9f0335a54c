// This imports nothing, because each workflow that starts runs every module in the bundle afresh.

export const CYCLE_STAGES = {
  open: 'Open',
  computing: 'Computing',
  uncomputing: 'Uncomputing',
  computed: 'Computed',
  approving: 'Checking for changes',
  posting: 'Final: posting balances',
  paying: 'Final: bank file and checks',
  notifying: 'Final: sending notices',
  closed: 'Closed',
  cancelled: 'Cancelled',
} as const;
export type CycleStage = keyof typeof CYCLE_STAGES;

/** Those in which it waits for central payroll. */
export const WAITING_STAGES: CycleStage[] = ['open', 'computed'];

export const FINAL_STAGES: CycleStage[] = ['posting', 'paying', 'notifying', 'closed'];

/** Those in which a worker has something to do. */
export const WORKING_STAGES: CycleStage[] = [
  'computing',
  'uncomputing',
  'approving',
  'posting',
  'paying',
  'notifying',
];

export const UNFINISHED_STAGES = [...WAITING_STAGES, ...WORKING_STAGES];
