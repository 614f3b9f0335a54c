import type { Dictionary } from './dictionary';

export const ACTION_MEANINGS: Dictionary[] = [
  {
    meanings: {
      'New title': 'The classification that the appointment has from the effective date.',
      'It no longer has an end':
        'Takes the end date off the appointment, so that it goes on until something ends it.',
    },
  },
  {
    places: ['leave'],
    meanings: {
      'Sabbatical supplements':
        'Pay from other accounts that tops up a sabbatical at partial salary.',
      'supplements.share': 'The part of full salary that this account adds.',
    },
  },
  {
    places: ['separation'],
    meanings: {
      'Settle the academic year':
        'Whether pay that was spread over twelve months is squared with the service that was really given.',
    },
  },
  {
    places: ['added-appointment'],
    meanings: {
      'Appointment begins': 'The first day of the further job.',
    },
  },
  {
    places: ['renewal'],
    meanings: {
      'Renewed from': 'The first day of the further term.',
    },
  },
  {
    places: ['layoff'],
    meanings: {
      'First day laid off': 'The first day without the work, or without that part of it.',
      'First day back': 'The day on which a temporary layoff is over, and pay resumes.',
    },
  },
  {
    places: ['recall'],
    meanings: {
      'First day back':
        'The day on which the person returns to the job from which they were laid off.',
    },
  },
  {
    places: ['layoff-rights'],
    meanings: {
      Right: "Which of the person's rights from the layoff is to change.",
      Change: 'What is to happen to the right.',
      'Last day': 'The day through which the suspension, or the right itself, lasts.',
    },
  },
  {
    places: ['leave-extension', 'leave-return'],
    meanings: {
      Leave: "Which of the person's leaves is to change, named by the day on which it began.",
    },
  },
  {
    places: ['service-basis'],
    meanings: {
      'Academic calendar': "The dates of the terms in which the appointment's service is given.",
    },
  },
  {
    places: ['sabbatical-credit'],
    meanings: {
      'Credit date': 'The day as of which the balance is set or changed.',
      'Or credits to add': 'Credits to add to the balance, in place of setting it.',
      'Or credits to take off': 'Credits to take from the balance, in place of setting it.',
    },
  },
  {
    places: ['academic-service'],
    meanings: {
      'Counted through': 'The last day of the service that this count includes.',
      Count: 'Which count of academic service is being set.',
      'Extension of the limit': "How much further than usual this person's count may run.",
    },
  },
  {
    places: ['license'],
    meanings: {
      'It was given up or revoked': 'The person no longer holds this license.',
    },
  },
  {
    places: ['honor'],
    meanings: {
      'Its name': 'What the honor is called.',
      'Received on': 'The day on which the honor was given.',
      'It has ended or was withdrawn': 'The person no longer holds this honor.',
    },
  },
  {
    places: ['award'],
    meanings: {
      'It was withdrawn': 'The award was taken back.',
    },
  },
  {
    places: ['background-check'],
    meanings: {
      'Checked on': 'The day on which the check was completed.',
      'It is no longer needed': 'The job no longer calls for this check.',
    },
  },
  {
    places: ['employer-fields'],
    meanings: {
      Fields: "The employer's own fields, each with its value for this person.",
    },
  },
  {
    places: ['note'],
    meanings: {
      Note: 'What is worth keeping on the record, and has no field of its own.',
    },
  },
  {
    places: ['demographics'],
    meanings: {
      'Race and ethnicity':
        'The groups that the employee counts themselves in. Answering is voluntary.',
    },
  },
  {
    places: [
      'range-adjustment',
      'merit-list',
      'account-change',
      'deduction-change',
      'temporary-reduction',
      'restoration',
      'mass-rescind',
    ],
    meanings: {
      'Biweekly effective date':
        'The first day of the change for people who are paid every two weeks.',
      Rise: 'The part by which each selected rate goes up.',
      Department: 'Selects the appointments that are in this department.',
      'Appointment type': 'Selects the appointments of this type.',
      'Pay schedule': 'Selects the appointments that are paid on this schedule.',
      Titles: 'Selects the appointments that have one of these titles.',
      'Only these people': 'Selects people by name.',
      'Individual lines': 'The exceptions to the action, one line for each person.',
      'Leave out': 'Takes this person off the roster.',
      'Their own rise': "The part by which this person's rate goes up, in place of the action's.",
      'Or new annual rate': "This person's new salary, in place of a rise.",
      'Or new hourly rate': "This person's new rate for an hour, in place of a rise.",
      'Usual rise': 'The part by which a rate goes up, for anyone without a figure of their own.',
      'Old account': 'The account that is no longer to be charged.',
      'New account': 'The account that is charged in place of the old one.',
      'Their own new account': "The account that this person's share moves to.",
      'New monthly amount': 'What each selected person pays for a month, from the effective date.',
      'Or new percent of gross':
        "A part of each payment's gross pay, in place of a monthly amount.",
      'Only those who now pay': 'Selects the people whose monthly amount is now this.',
      'Also start it for those who do not have it':
        'Gives the deduction to everyone who is selected.',
      'Their own monthly amount':
        "What this person pays for a month, in place of the action's amount.",
      'Or their own percent': 'The part of gross that this person pays, in place of an amount.',
      'Last day': 'The last day of reduced pay. The exact old rate is back on the day after.',
      'Biweekly last day': 'The last day of reduced pay for people who are paid every two weeks.',
      Reduction: 'The part by which pay is lowered. The rate on record is kept beside it.',
      'Pay types': 'The kinds of pay that the action reaches.',
      'Their own reduction':
        "The part by which this person's pay is lowered, in place of the action's.",
    },
  },
  {
    places: ['salary-ranges'],
    meanings: {
      'Annual minimum': 'The lowest salary that the title may pay.',
      'Annual maximum': 'The highest salary that the title may pay.',
      'Hourly minimum': 'The lowest hourly rate that the title may pay.',
      'Hourly maximum': 'The highest hourly rate that the title may pay.',
      Steps: 'The fixed rates within the range.',
    },
  },
  {
    places: ['layoff-rules'],
    meanings: {
      'Days of notice': 'How long before a layoff the person should be told.',
      'Longest temporary layoff': 'How long a layoff may last and still be temporary.',
      'Months of recall rights': 'How long someone laid off may be called back to the same job.',
      'Months of preferential rehire': 'How long someone laid off comes first for other openings.',
    },
  },
  {
    places: ['hire-templates'],
    meanings: {
      'values.funding.percent': 'The part of full time that this account pays for.',
    },
  },
  {
    places: ['academic-calendars'],
    meanings: {
      Terms: 'The parts of the academic year in which service is given.',
      'values.terms.name': 'What the term is called.',
      'Service begins': "The first day of the term's service.",
      'Service ends': "The last day of the term's service.",
      'First month of 9/9 pay':
        "The month in which the first of an academic year's nine payments is earned.",
    },
  },
  {
    places: ['academic-titles'],
    meanings: {
      'Earns sabbatical credit': 'Whether service in the title counts toward a sabbatical.',
      'Most years of credit held': 'Credit stops accruing once this much is held.',
      'Service is counted': 'The count that service in the title adds to.',
      'State fund': 'The fund whose service is counted.',
      'Limit, in years': 'How long someone may serve under this count.',
    },
  },
  {
    places: ['sabbatical-types'],
    meanings: {
      'Credits for one term': 'The credit that one term of this leave uses up.',
      'Paid as': 'The pay type under which the sabbatical is paid.',
    },
  },
  {
    places: ['license-types'],
    meanings: {
      'Must be renewed': 'Whether a license of this kind runs out.',
    },
  },
  {
    places: ['routing-rules'],
    meanings: {
      Form: 'The form whose documents the rule routes.',
      Department: 'The department whose documents the rule routes.',
      'values.steps.department': 'The department in which the step is reviewed.',
      When: 'The condition under which the rule applies.',
      Policy:
        'Whether a document commits after its approval, or at once with the review afterward.',
      Steps: 'Who reviews the document, one after another.',
      'Working days for each step': 'How long a reviewer has before the review is overdue.',
    },
  },
];
