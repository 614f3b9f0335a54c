import { addDelegationPage } from './delegations';
import { addDocumentRouting } from './document-routing';
import { addInbox } from './inbox';
import { addNoticePages } from './notices';
import { addReassignPage } from './reassign';
import { addRoutePreviews } from './route-preview';
import { addTickedPages } from './ticked';

export const REVIEW_PAGES = [
  addInbox,
  addTickedPages,
  addNoticePages,
  addDelegationPage,
  addReassignPage,
  addDocumentRouting,
  addRoutePreviews,
];
