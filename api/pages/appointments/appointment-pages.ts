import type { Site } from '../../web/site';

export const APPOINTMENT_PAGES: ((site: Site) => void)[] = [];
