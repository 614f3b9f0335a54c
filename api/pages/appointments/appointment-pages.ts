import type { Site } from '../../web/site';
import { addLayoffRights } from './layoff-rights';

export const APPOINTMENT_PAGES: ((site: Site) => void)[] = [addLayoffRights];
