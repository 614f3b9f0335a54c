import type { Site } from '../../web/site';

export const HELP_PAGES: ((site: Site) => void)[] = [];
