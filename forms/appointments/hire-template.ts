import { formatPercent } from '../../domain/money/decimals';
import type { Context } from '../edits';
import type { Input } from '../fields/field';
import { fundingAnswers } from '../personnel/appointment-fields';

/** What a template fills in on the hire form. An unknown or closed one fills in nothing. */
export function answersOfTemplate(code: string | undefined, { tables, today }: Context): Input {
  const template = tables.open('hire-templates', code ?? '', today);
  if (template === undefined) {
    return {};
  }
  const { name, percent, funding, ...job } = template;
  const answers = {
    ...job,
    percent: percent && formatPercent(percent),
    funding: funding && fundingAnswers(funding),
  };
  return Object.fromEntries(Object.entries(answers).filter(([, answer]) => answer !== undefined));
}
