import { seesDemographics } from '../../domain/access/privacy';
import type { Actor } from '../../domain/access/users';
import { eachInForce, factsOf } from '../../domain/record/facts';
import { fullName } from '../../domain/record/names';
import { DEMOGRAPHIC_QUESTIONS } from '../../domain/record/person-facts';
import { fromFirstDay, nameOn } from '../../domain/record/record';
import { DEMOGRAPHICS, describeAnswer } from '../../forms/person/demographics';
import { Refusal } from '../refusal';
import { presentOf, type System } from '../system';
import { readableEmployee } from './records';

export interface Demographics {
  name: string;
  answers: { question: string; answer?: string }[];
}

/** The one place where these answers are opened. */
export async function readDemographics(
  system: System,
  actor: Actor,
  id: string,
): Promise<Demographics> {
  if (!seesDemographics(actor, id)) {
    throw new Refusal('forbidden', 'Only the employee and central payroll may read these answers.');
  }
  const { today } = await presentOf(system);
  const facts = factsOf((await readableEmployee(system, actor, id, today)).employee.entries);
  const given = eachInForce(facts, 'demographics', fromFirstDay(facts, today));
  return {
    name: fullName(nameOn(facts, today)),
    answers: DEMOGRAPHIC_QUESTIONS.map((question) => {
      const sealed = given.find(({ key }) => key === question)?.sealed;
      return {
        question: DEMOGRAPHICS[question].label,
        answer: sealed && describeAnswer(question, system.store.keys.open(sealed)),
      };
    }),
  };
}
