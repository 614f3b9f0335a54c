import { addFieldHelp } from './field-pages';
import { addFormHelp } from './form-help-page';
import { addPageHelp } from './page-help-page';

// A form's help comes last, as its address would match any of the others.
export const HELP_PAGES = [addPageHelp, addFieldHelp, addFormHelp];
