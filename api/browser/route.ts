const PAUSE = 300;

async function routeFor(form: HTMLFormElement, signal: AbortSignal): Promise<Node[]> {
  const body = new URLSearchParams([...new FormData(form)] as [string, string][]);
  const response = await fetch(`${form.getAttribute('action')}/route`, {
    method: 'POST',
    body,
    signal,
  });
  if (!response.ok) {
    throw new Error('The server gave no route.');
  }
  return [...new DOMParser().parseFromString(await response.text(), 'text/html').body.childNodes];
}

/** Keeps the route under a form in step with its answers. */
export function showRoute(panel: HTMLElement): void {
  const form = panel.closest('form');
  if (form === null) return;
  const withoutAScript = [...panel.childNodes];
  let pause: number | undefined;
  let asking: AbortController | undefined;

  const refresh = async (): Promise<void> => {
    const { signal } = (asking = new AbortController());
    const nodes = await routeFor(form, signal).catch(() => withoutAScript);
    if (!signal.aborted) panel.replaceChildren(...nodes);
  };

  function stop(): void {
    clearTimeout(pause);
    asking?.abort();
  }

  function refreshSoon(): void {
    stop();
    pause = setTimeout(() => void refresh(), PAUSE);
  }

  const answersNow = (): string =>
    JSON.stringify([...new FormData(form)].filter(([name]) => name !== '_comment'));
  let answers = answersNow();
  // A picker fills its field with no change event.
  for (const type of ['change', 'focusout']) {
    form.addEventListener(type, () => {
      const before = answers;
      answers = answersNow();
      if (answers !== before) refreshSoon();
    });
  }
  form.addEventListener('submit', stop);
  refreshSoon();
}
