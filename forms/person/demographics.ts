import type { Fact } from '../../domain/record/facts';
import { DEMOGRAPHIC_QUESTIONS, type DemographicQuestion } from '../../domain/record/person-facts';
import type { Context, Edit } from '../edits';
import { group, optional, type Field, type ValuesOf } from '../fields/field';
import { checkbox, choice, date } from '../fields/value-fields';
import { defineForm } from '../form';
import { answersOneOf, followsFirstHire, openingDate } from '../pay-record/shared-edits';

const DECLINED = { declined: 'I prefer not to say' } as const;

/** The codes are stored. Those of race and ethnicity are the federal categories of 2024. */
export const DEMOGRAPHICS: Record<
  DemographicQuestion,
  { label: string; answers: Record<string, string> }
> = {
  sex: {
    label: 'Sex',
    answers: { female: 'Female', male: 'Male', nonbinary: 'Nonbinary', ...DECLINED },
  },
  ethnicity: {
    label: 'Race and ethnicity',
    answers: {
      americanIndian: 'American Indian or Alaska Native',
      asian: 'Asian',
      black: 'Black or African American',
      hispanic: 'Hispanic or Latino',
      middleEastern: 'Middle Eastern or North African',
      pacificIslander: 'Native Hawaiian or Pacific Islander',
      white: 'White',
      ...DECLINED,
    },
  },
  veteran: {
    label: 'Veteran status',
    answers: {
      no: 'Not a veteran',
      veteran: 'A veteran',
      protected: 'A protected veteran',
      ...DECLINED,
    },
  },
  disability: {
    label: 'Disability',
    answers: { no: 'No disability', yes: 'A disability, now or in the past', ...DECLINED },
  },
};

function oneAnswer(question: DemographicQuestion, help?: string): Field<string | undefined> {
  const { label, answers } = DEMOGRAPHICS[question];
  return optional(
    choice({ label, help, meaning: 'As the employee describes themselves.' }, answers),
  );
}

const fields = {
  effective: date({ label: 'Effective date', meaning: 'The day of the answers.' }),
  sex: oneAnswer('sex'),
  ethnicity: optional(
    group(
      { label: DEMOGRAPHICS.ethnicity.label, help: 'Tick all that apply.' },
      Object.fromEntries(
        Object.entries(DEMOGRAPHICS.ethnicity.answers).map(([code, label]) => [
          code,
          optional(
            checkbox({ label, meaning: 'One answer to the question on race and ethnicity.' }),
          ),
        ]),
      ),
    ),
  ),
  veteran: oneAnswer(
    'veteran',
    'Protected: disabled, separated within three years, or with a campaign badge or service medal.',
  ),
  disability: oneAnswer('disability'),
};
type Values = ValuesOf<typeof fields>;

function codesOf(values: Values, question: DemographicQuestion): string[] {
  const answer = values[question] ?? {};
  return typeof answer === 'string' ? [answer] : Object.keys(answer).filter((code) => answer[code]);
}

/** Longer than any answer, so that the length of what is stored tells nothing. */
const PADDED_LENGTH = 120;

function demographicFacts(values: Values, { protect }: Context): Fact[] {
  return DEMOGRAPHIC_QUESTIONS.flatMap((key): Fact[] => {
    const codes = codesOf(values, key);
    const { sealed } = protect(codes.join(' ').padEnd(PADDED_LENGTH));
    return codes.length === 0
      ? []
      : [{ kind: 'demographics', effective: values.effective, key, sealed }];
  });
}

const answersOrDeclines: Edit<Values> = {
  number: 1340,
  severity: 'reject',
  check: (values) => {
    const codes = codesOf(values, 'ethnicity');
    const isUnclear = codes.includes('declined')
      ? codes.length > 1
      : values.ethnicity !== undefined && codes.length === 0;
    const message = 'Either tick those that apply, or only the last box.';
    return isUnclear ? { field: 'ethnicity', message } : undefined;
  },
};

export const demographics = defineForm({
  id: 'demographics',
  title: 'Voluntary self-identification',
  help: 'Every question is voluntary, and a blank keeps the earlier answer. Only the employee and central payroll see the answers, which never affect a job or pay.',
  subject: 'employee',
  functionCodes: ['EDEM'],
  central: true,
  confidential: true,
  leavesPayAlone: true,
  fields,
  dateField: 'effective',
  prefill: (context) => ({ effective: openingDate(context) }),
  edits: [followsFirstHire, answersOneOf<Values>([...DEMOGRAPHIC_QUESTIONS]), answersOrDeclines],
  changes: demographicFacts,
});
