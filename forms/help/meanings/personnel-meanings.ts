import type { Dictionary } from './dictionary';

export const PERSONNEL_MEANINGS: Dictionary[] = [
  {
    meanings: {
      'Effective date':
        'The first day on which the change holds. It may be in the past or the future, and pay that was already made is worked out again.',
      Appointment:
        "Which of the person's jobs this is about. It is needed only when they have more than one.",
      Reason: 'Why this is being done, for the reviewer and for an audit.',
      Employee: 'The person that this is about.',
      'Employee id': 'The number that stays with a person for good, through separation and rehire.',
      'First name': 'The given name, as it is on the Social Security card.',
      'Middle name or initial':
        'Any middle name on the Social Security card. Its first letter goes into the payroll name.',
      'Last name':
        'The family name, as it is on the Social Security card. Accents, hyphens and spaces are kept.',
      Suffix: 'What follows the last name to tell generations apart.',
      'Payroll name':
        'The short name in capitals that registers and checks show. PPS makes it from the legal name if it fits.',
      'I have seen the Social Security card with the new name':
        'Wages are reported under the name that Social Security knows, so the card must change first.',
      'Social Security number':
        'The number under which wages and taxes are reported. It is stored encrypted.',
      'Date of birth':
        'It decides the age for catch-up contributions, and helps to tell people of one name apart.',
      'Date the card or certificate was seen':
        'The day on which you saw the paper that proves these details.',
      Email: "The address to which PPS sends this person's notices.",
      Phone: 'A number at which the person can be reached.',
      'Home address': 'Where the person lives. Checks go here unless there is a mailing address.',
      'Mailing address, if different': 'Where checks and letters go, in place of the home address.',
      Street: 'The house number and street, or a post office box.',
      'Apartment or unit': 'The second line of the address, if it has one.',
      City: 'The city or town, as the post office knows it.',
      State: 'The state or territory of the address.',
      'ZIP code': 'The postal code of the address.',
      'Country of citizenship': 'The country of which the person is a citizen.',
      'Visa type':
        "The class of a non-citizen's visa, such as F-1 or J-1. A nonresident on one of those pays no FICA.",
      'Nonresident alien for tax purposes':
        'The person is neither a citizen nor a resident by the tax rules. Federal tax is then withheld by the rules for nonresidents.',
      'Registered student':
        "The person's enrollment with this employer. Enough units free a student from retirement and FICA.",
      'Student level':
        'Undergraduate or graduate. Each needs its own number of units for the student exemption.',
      Units: 'The units for which the student is registered this term.',
      'Hire date': 'The day on which employment begins. Service is counted from it.',
      'Rehire date': 'The day on which the new spell of employment begins.',
      Department: 'The unit in which the job is. Its preparers and reviewers handle the paperwork.',
      Title: "The job's classification. It carries the bargaining unit and any salary range.",
      'Working title': 'What the job is called from day to day. It changes no rule.',
      'Appointment type':
        'The terms on which the job is held: for good, for a limited time, as a student and so on.',
      'Annual rate': 'The salary for a year at full time, also for someone who works less.',
      'Hourly rate': 'What one hour of work pays. A job has this or an annual rate.',
      'Percent of full time':
        'How much of a full-time job this is. A salary is paid in this proportion.',
      'Appointment end':
        "The job's last day. Pay stops after it unless the appointment is renewed.",
      'That date is for the budget only':
        'The job is meant to go on, and ends on paper only because its funding does.',
      'Pay schedule':
        'How often the job is paid: monthly, twice a month, every two weeks or weekly.',
      'Time reporting':
        'On exception time the job is paid automatically, and only leave is reported. On positive time only reported hours are paid.',
      'Exempt from overtime':
        'Whether the job is outside the overtime rules of the Fair Labor Standards Act.',
      Funding: "The accounts that bear the job's cost. Each line is one distribution.",
      Account: 'The account in the ledger that is charged with the pay and its benefits.',
      'funding.percent': 'The part of full time that this account pays for.',
      'additionalAppointments.funding.percent': 'The part of full time that this account pays for.',
      'Budgeted FTE':
        'The share of a budgeted position that this line takes up. It never changes pay.',
      Step: "The place on the title's salary scale, in whole and half steps.",
      'Leave accrual':
        'The leave code, which decides how much vacation and sick leave the job earns.',
      Supervisor:
        "Who approves this person's timesheets, and may see their job without personal details.",
      'Retirement code':
        "The retirement plan. PPS derives it from the person's jobs, unless one is set here.",
      'FICA code':
        'Whether the person pays Social Security and Medicare, Medicare alone, or neither.',
      'Additional appointments':
        'Further jobs that begin with the first, each with its own rate and funding.',
      'Pay begin': 'The first day that this covers.',
      'Pay end': 'The last day that this covers.',
      'Leave begins':
        "The day on which the leave starts. It covers all of the person's appointments.",
      'Expected return': "The day after the leave's last. Usual pay starts again on it.",
      'Leave type':
        'The reason for the leave. It decides whether the leave is paid, and how long it usually may last.',
      'With pay': 'Whether pay goes on during the leave.',
      'Share of pay': 'The part of usual pay that goes on during the leave.',
      'Probation ends':
        'The last day of the probationary period. Time on leave usually pushes it back.',
      'Next salary review':
        "When the person's rate is next to be looked at. Time on leave usually pushes it back.",
      'Last day on pay status':
        'The last day for which the person is paid, whether they work it or are on paid leave.',
      Shift:
        'A pattern of duty days, with a work period that takes the place of the 40-hour week for overtime.',
      'End the shift, and pay overtime after 40 hours a week':
        'Takes the appointment off its shift code, from the effective date.',
      'Bank overtime as compensatory time':
        'Overtime earns paid time off in place of money, up to the legal cap.',
    },
  },
  {
    places: ['separation'],
    meanings: {
      Reason: 'Why the person is leaving. It is kept in their history.',
    },
  },
  {
    places: ['rate-change'],
    meanings: {
      Reason: 'The kind of change, which sets the action code in history.',
    },
  },
  {
    places: ['work-study'],
    meanings: {
      'Award begins': 'The first day whose earnings count against the award.',
      Program: 'The work-study program that shares the cost.',
      Award: "The student's financial aid from the program, in dollars of earnings.",
      'Award ends': 'The last day whose earnings the program shares.',
    },
  },
  {
    places: ['employee-import', 'opening-import'],
    meanings: {
      File: 'The name of the file that was uploaded.',
      'Read on': 'The day on which the file was read.',
      'People added': 'How many new records the import makes.',
      'Of those, perhaps on record already':
        'Rows with the name, title and department of someone on record. Check that they are other people.',
      Salaried: 'How many of those added have an annual rate.',
      'Their annual rates, totalled': "A control total, to compare with the old system's.",
      Hourly: 'How many of those added have an hourly rate.',
      'Without an SSN, so incomplete':
        'How many records will be listed for central payroll to complete.',
      'Rows imported before, so left out':
        'Rows that an earlier import added, which are not added twice.',
      People: 'How many people the file has figures for.',
      Rows: 'How many rows will be put on record.',
      'Rows that replace figures on record':
        'Rows for a person and a quarter that already have other figures.',
      'Rows already on record, so left out': 'Rows whose figures the record has already.',
      'Vacation hours, totalled': "A control total of vacation, to compare with the old system's.",
      'Sick leave hours, totalled':
        "A control total of sick leave, to compare with the old system's.",
    },
  },
];
