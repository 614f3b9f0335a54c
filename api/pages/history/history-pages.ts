import type { Site } from '../../web/site';

export const HISTORY_PAGES: ((site: Site) => void)[] = [];
