export interface Code {
  code: string;
  /** Its meaning, with the code where people know it by that. */
  text: string;
}

interface Found {
  codes: Code[];
  /** Says what is listed, and what was left off. */
  note: string;
}

export type CodeSource = (wanted: string) => Promise<Found>;

const TYPING_PAUSE = 150;
const SHORT_LIST = 8;

export function codesOfList(list: HTMLSelectElement): CodeSource {
  const all = [...list.options]
    .filter(({ value }) => value !== '')
    .map(({ value, text }) => ({
      code: value,
      text: /^[A-Z\d]{1,4}$/.test(value) && !text.includes(value) ? `${text} (${value})` : text,
    }));
  return (wanted) => {
    const words = wanted.toLowerCase().split(/\s+/);
    const codes = all.filter(({ text }) =>
      words.every((word) => text.toLowerCase().includes(word)),
    );
    return Promise.resolve({ codes, note: codes.length === 0 ? 'No code matches.' : '' });
  };
}

export function codesOfTable(help: URL): CodeSource {
  return async (wanted) => {
    const address = new URL(help);
    address.searchParams.set('q', wanted);
    address.searchParams.set('as', 'json');
    try {
      return (await (await fetch(address)).json()) as Found;
    } catch {
      return { codes: [], note: 'The codes could not be fetched. Close this and try again.' };
    }
  };
}

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: Node[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** The valid codes as buttons, which the arrows move among. A long list gets a search. */
export async function codePicker(
  source: CodeSource,
  pick: (code: Code) => void,
): Promise<HTMLElement> {
  const search = make('input', { type: 'text', className: 'usa-input', autocomplete: 'off' });
  const list = make('ul', { className: 'codes' });
  const note = make('p', { className: 'quiet', role: 'status' });
  let shownFor: string | undefined;
  let pause: number | undefined;

  async function refresh(): Promise<void> {
    const wanted = search.value;
    if (wanted === shownFor) return;
    const found = await source(wanted);
    if (wanted !== search.value) return;
    shownFor = wanted;
    note.textContent = found.note;
    list.replaceChildren(
      ...found.codes.map((code) =>
        make('li', {}, make('button', { textContent: code.text, onclick: () => pick(code) })),
      ),
    );
  }

  await refresh();
  const label = make('label', { textContent: 'Find a code' }, search);
  const picker = make(
    'section',
    {},
    make('h3', { textContent: 'Valid codes: pick one to fill the field' }),
    ...(list.children.length > SHORT_LIST ? [label] : []),
    note,
    list,
  );
  search.addEventListener('input', () => {
    clearTimeout(pause);
    pause = setTimeout(() => void refresh(), TYPING_PAUSE);
  });
  picker.addEventListener('keydown', (event) => {
    const stops = [...picker.querySelectorAll<HTMLElement>('input, button')];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step !== undefined) {
      event.preventDefault();
      stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
    } else if (event.key === 'Enter' && event.target === search) {
      event.preventDefault();
      void refresh().then(() => {
        const first = list.querySelector('button');
        return list.children.length === 1 ? first?.click() : first?.focus();
      });
    }
  });
  return picker;
}
