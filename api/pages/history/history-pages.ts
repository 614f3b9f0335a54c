import { addBrowsePage } from './browse';
import { addLetter } from './letter';
import { addMenuPage } from './menu';
import { addViewPage } from './view-page';
import { addWarningsPage } from './warnings-page';

export const HISTORY_PAGES = [addBrowsePage, addMenuPage, addViewPage, addWarningsPage, addLetter];
