import { addLeavesPage } from './leaves';

export const LEAVE_PAGES = [addLeavesPage];
