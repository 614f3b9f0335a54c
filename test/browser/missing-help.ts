import type { Page } from 'playwright-core';

/** The page's inputs on which F1 would give no meaning or no format. */
export function missingHelp(page: Page) {
  return page.evaluate(() =>
    [...document.querySelectorAll('main :is(input, select, textarea)')]
      .filter((input) => !input.matches('[type=hidden], .calendar'))
      .filter((input) => {
        const link = input.closest('[data-helped]')?.querySelector('a[data-help]');
        if (!(link instanceof HTMLAnchorElement)) return true;
        // The fields of forms and tables are checked from their definitions.
        const given = new URL(link.href).searchParams;
        return link.pathname === '/help/field' && !(given.get('meaning') && given.get('format'));
      })
      .map((input) => `${location.pathname}: no help for ${input.getAttribute('name')}`),
  );
}
