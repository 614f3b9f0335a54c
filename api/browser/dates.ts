const TYPING_PAUSE = 250;

interface Understanding {
  date?: string;
  words: string;
}

/** The server reads the date, so that what is shown is what it will store. */
async function understand({ name, value }: HTMLInputElement): Promise<Understanding | undefined> {
  if (value.trim() === '') return undefined;
  const response = await fetch(`/help/date?${new URLSearchParams({ name, text: value })}`);
  return response.ok ? ((await response.json()) as Understanding) : undefined;
}

export function fill(field: HTMLInputElement | HTMLSelectElement, value: string): void {
  field.value = value;
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Shows a date in words as it is typed, and folds its calendar into a button. */
export function readAsTyped(input: HTMLInputElement): void {
  const calendar = input.parentElement?.querySelector<HTMLInputElement>('.calendar');
  const understood = input.parentElement?.querySelector('.understood');
  if (!calendar || !understood) return;
  // A form with edits of its own names a wrong date among its messages.
  const isSearch = input.form?.method === 'get';
  let pause: number | undefined;

  async function show(): Promise<string | undefined> {
    const typed = input.value;
    const { date, words = '' } = (await understand(input).catch(() => undefined)) ?? {};
    if (input.value !== typed) return undefined;
    understood?.replaceChildren(date ? words : words && 'Not a date');
    input.setCustomValidity(isSearch && !date ? words : '');
    return date;
  }

  function openCalendar(): void {
    void show().then((date = '') => {
      if (!calendar) return;
      calendar.value = date;
      calendar.showPicker();
    });
  }

  input.addEventListener('input', () => {
    input.setCustomValidity('');
    understood.replaceChildren();
    clearTimeout(pause);
    if (input.value.length >= 6) pause = setTimeout(() => void show(), TYPING_PAUSE);
  });
  input.addEventListener('change', () => void show());
  input.addEventListener('keydown', (event) => {
    if (event.altKey && event.key === 'ArrowDown') openCalendar();
  });
  calendar.addEventListener('change', () => {
    fill(input, calendar.value);
    input.focus();
  });
  // The server lets a picked date win, and here the text is the answer.
  input.form?.addEventListener('formdata', ({ formData }) => formData.set(calendar.name, ''));

  const button = Object.assign(document.createElement('button'), {
    type: 'button',
    className: 'calendar-button',
    title: calendar.title,
    tabIndex: -1,
  });
  button.addEventListener('click', openCalendar);
  calendar.after(button);
}
