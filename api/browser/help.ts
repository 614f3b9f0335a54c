import { codePicker, codesOfList, codesOfTable, type Code, type CodeSource } from './codes.js';
import { fill } from './dates.js';

type Field = HTMLInputElement | HTMLSelectElement;

const LINKS = 'a[data-help]';
const FIELDS = 'input:not([type=hidden], .calendar), select, textarea';
const DATES_OF_ACTIONS = '[data-date]:is([name=effective], [name=hireDate], [name=begin])';

let dialog: HTMLDialogElement | undefined;
let askedFrom: Element | null = null;
let latest: symbol | undefined;

/** A field's codes are those of the date that its form has by now. */
function addressOf(link: HTMLAnchorElement): URL {
  const address = new URL(link.href);
  const dated = link.closest('form')?.querySelector<HTMLInputElement>(DATES_OF_ACTIONS);
  if (dated?.value) address.searchParams.set('asOf', dated.value);
  return address;
}

/** The page that the link would have led to holds the help. */
async function helpAt(address: URL): Promise<{ title: string; body: HTMLElement }> {
  const html = await fetch(address).then(
    (response) => response.text(),
    () => '',
  );
  const page = new DOMParser().parseFromString(html, 'text/html');
  const body = page.querySelector<HTMLElement>('[data-help-text]');
  if (body !== null) {
    return { title: page.querySelector('h1')?.textContent ?? 'Help', body };
  }
  const textContent =
    'Help could not be fetched. Your session may have ended. Your typing is safe.';
  return { title: 'Help', body: Object.assign(document.createElement('p'), { textContent }) };
}

function put(field: Field, { code, text }: Code): void {
  if (field instanceof HTMLInputElement) {
    return fill(field, text);
  }
  // A code may be open on the form's date although it is closed today.
  if (![...field.options].some(({ value }) => value === code)) field.add(new Option(text, code));
  fill(field, code);
}

function sourceOf(body: HTMLElement, field: Field, address: URL): CodeSource | undefined {
  if (body.querySelector('[data-codes=table]')) {
    return codesOfTable(address);
  }
  return field instanceof HTMLSelectElement ? codesOfList(field) : undefined;
}

function frame(title: string, body: HTMLElement): HTMLDialogElement {
  const made = Object.assign(document.createElement('dialog'), { className: 'help-window' });
  const heading = Object.assign(document.createElement('h2'), {
    id: 'help-title',
    textContent: title,
    tabIndex: -1,
  });
  const close = Object.assign(document.createElement('button'), {
    className: 'usa-button usa-button--outline',
    textContent: 'Close',
    onclick: () => made.close(),
  });
  const header = Object.assign(document.createElement('div'), { className: 'help-heading' });
  header.append(heading, close);
  made.append(header, body);
  made.setAttribute('aria-labelledby', heading.id);
  // Only the backdrop is the dialog's own: its contents fill it.
  made.addEventListener('click', ({ target }) => target === made && made.close());
  // Leaving this page would lose what has been typed on it.
  body.querySelectorAll('a').forEach((link) => (link.target = '_blank'));
  return made;
}

async function showHelp(link: HTMLAnchorElement, from: Element | null): Promise<void> {
  const asked = (latest = Symbol());
  const address = addressOf(link);
  const { title, body } = await helpAt(address);
  const shown = frame(title, body);
  const isField = from instanceof HTMLInputElement || from instanceof HTMLSelectElement;
  const source = isField && link.dataset.help === 'field' && sourceOf(body, from, address);
  if (source) {
    const picker = await codePicker(source, (code) => {
      put(from, code);
      shown.close();
    });
    body.querySelector('[data-codes]')?.remove();
    body.querySelector('dl')?.after(picker);
  }
  if (asked !== latest) return;
  askedFrom = from;
  dialog?.remove();
  dialog = document.body.appendChild(shown);
  shown.addEventListener('close', () => {
    shown.remove();
    if (from instanceof HTMLElement) from.focus();
  });
  shown.showModal();
  (shown.querySelector<HTMLElement>('input, .codes button') ?? shown.querySelector('h2'))?.focus();
}

/** The one field that a link is about. A group's link, or a grid's, is about no single one. */
function fieldOf(link: HTMLAnchorElement): Element | undefined {
  const fields = link.closest('[data-helped]:not(fieldset)')?.querySelectorAll(FIELDS);
  return fields?.length === 1 ? fields[0] : undefined;
}

/** F1 opens the help of the field that has the focus, or else of the page. Again, the page's. */
export function offerHelp(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>(LINKS)) {
    link.title += ' (F1)';
    link.role = 'button';
    link.ariaHasPopup = 'dialog';
    // F1 serves the keyboard, and Tab goes straight from field to field.
    if (link.dataset.help === 'field') link.tabIndex = -1;
    link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      void showHelp(link, fieldOf(link) ?? link);
    });
    link.addEventListener('keydown', (event) => {
      if (event.key !== ' ') return;
      event.preventDefault();
      link.click();
    });
  }
  document.addEventListener('keydown', (event) => {
    if (event.key !== 'F1') return;
    event.preventDefault();
    const focused = dialog?.open ? askedFrom : document.activeElement;
    const ofField = focused?.closest('[data-helped]')?.querySelector<HTMLAnchorElement>(LINKS);
    const ofPage = document.querySelector<HTMLAnchorElement>('a[data-help=page]');
    const link = dialog?.open ? ofPage : (ofField ?? ofPage);
    if (link) void showHelp(link, focused);
  });
}
