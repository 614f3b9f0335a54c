import { addFieldHelp } from './field-pages';
import { addFormHelp } from './form-help-page';
import { addHelpHome } from './help-home';
import { addPageHelp } from './page-help-page';
import { addReferencePages } from './reference-pages';

// A form's help comes last, as its address would match any of the others.
export const HELP_PAGES = [addHelpHome, addReferencePages, addPageHelp, addFieldHelp, addFormHelp];
