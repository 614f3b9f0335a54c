import type { Site } from '../../web/site';

export const MASS_PAGES: ((site: Site) => void)[] = [];
