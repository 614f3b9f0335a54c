import type { Site } from '../../web/site';

export const REVIEW_PAGES: ((site: Site) => void)[] = [];
