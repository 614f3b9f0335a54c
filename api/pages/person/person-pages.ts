import type { Site } from '../../web/site';

export const PERSON_PAGES: ((site: Site) => void)[] = [];
