import { itemsOf, pathTo, type Field, type FieldSet, type Input } from '../../forms/fields/field';
import type { Tab } from './web-office';

const named = (tab: Tab, name: string) => tab.page.locator(`main [name="${name}"]`);

export async function unfold(tab: Tab) {
  await tab.page.evaluate(
    "document.querySelectorAll('main details').forEach((each) => (each.open = true))",
  );
}

/** Presses a list's buttons until it has so many lines. */
async function setLines(tab: Tab, path: string, wanted: number) {
  const shown = Number(await named(tab, `_lines.${path}`).inputValue());
  for (let lines = shown; lines !== wanted; lines += Math.sign(wanted - lines)) {
    const action = lines < wanted ? `add ${path}` : `remove ${pathTo(path, lines - 1)}`;
    await tab.leadingToAPage(() => tab.page.locator(`button[value="${action}"]`).click());
    await unfold(tab);
  }
}

async function keyAnswer(tab: Tab, { shape }: Field, path: string, answer: unknown) {
  if (shape.kind === 'group') {
    return keyAnswers(tab, shape.fields, answer as Input, path);
  }
  if (shape.kind === 'list') {
    const lines = itemsOf(shape, answer) as Input[];
    await setLines(tab, path, lines.length);
    for (const [position, line] of lines.entries()) {
      await keyAnswers(tab, shape.fields, line, pathTo(path, position));
    }
    return;
  }
  const input = named(tab, path);
  const type = await input.evaluate((element: { type: string }) => element.type);
  if (type === 'checkbox') await input.setChecked(answer === true);
  else if (type === 'select-one') await input.selectOption(String(answer));
  else if (type !== 'hidden') await input.fill(String(answer));
}

/** Keys answers that are written as a program would send them. What they leave out stays as it opened. */
export async function keyAnswers(
  tab: Tab,
  fields: FieldSet,
  answers: Input,
  parent = '',
): Promise<void> {
  for (const [name, answer] of Object.entries(answers)) {
    const field = fields[name];
    if (field === undefined) throw new Error(`The form has no field "${pathTo(parent, name)}".`);
    await keyAnswer(tab, field, pathTo(parent, name), answer);
  }
}
