import type { Site } from '../../web/site';

export const LEAVE_PAGES: ((site: Site) => void)[] = [];
