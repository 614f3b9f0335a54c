/** A page's forms are sent one at a time, so a file or a name chosen in another would be dropped. */
export function guardUnsaved(section: HTMLDetailsElement): void {
  const inputs = [
    ...section.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[type=file], select'),
  ];
  section.addEventListener('change', () => inputs.forEach((input) => input.setCustomValidity('')));
  document.querySelector('form.decision')?.addEventListener('submit', (event) => {
    const chosen = inputs.find(({ value }) => value !== '');
    if (chosen === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    section.open = true;
    chosen.setCustomValidity(section.dataset.unsaved ?? '');
    chosen.reportValidity();
  });
}
