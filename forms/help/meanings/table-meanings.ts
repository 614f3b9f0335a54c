import type { Dictionary } from './dictionary';

export const TABLE_MEANINGS: Dictionary[] = [
  {
    places: ['table-change'],
    meanings: {
      code: "The row's key, by which records and files name it. A code that exists changes that row, and a new one adds a row.",
      effective:
        'The first day on which this version of the row holds. Earlier days keep the earlier version.',
      open: 'A closed row stays in history, and can no longer be chosen.',
      values: "All of the row's columns. They replace the earlier version whole.",
      'values.name': 'What pages and lists show beside the code.',
      Payee: "Who is owed the money. A cycle's amounts owed are totalled by payee.",
      'Only on these checks': 'Limits it to certain payments of the month or the year.',
      'First of the month': 'It is on the payment for the first period to end in a month.',
      Second: 'It is on the payment for the second period to end in a month.',
      Third: 'It is on the payment for the third period to end in a month.',
      Fourth: 'It is on the payment for the fourth period to end in a month.',
      Fifth: 'It is on the payment for the fifth period to end in a month.',
      'Last of the month': 'It is on the payment for the last period to end in a month.',
      'Anniversary of the hire':
        'It is on the payment whose period holds the anniversary of the hire.',
      'When a cycle asks for it':
        'It is on a payment only if central payroll ticks it when computing the cycle.',
      'Days from the hire until it starts': 'A waiting time, counted from the latest hire.',
      'Yearly maximum': 'It stops once this much is reached in a tax year.',
      'Amounts by years of service':
        'Bands by whole years since the latest hire. The highest that a person has reached applies.',
      'From years of service': 'The whole years since the latest hire at which this band starts.',
      'values.byService.amount': "The band's dollars for a month.",
      'Plus percent of pay': "A part of pay that is added to the band's amount.",
      'values.byService.minimum': 'The least that the band comes to in a month.',
      'values.byService.maximum': 'The most that the band comes to in a month.',
    },
  },
  {
    places: ['titles'],
    meanings: {
      'Personnel program':
        'The body of personnel policy that covers the title, such as staff or academic.',
      'Bargaining unit':
        'The group of titles under one union contract. Mass actions and layoff rules select by it.',
      'Police or fire':
        'Holders of a safety title may bank 480 hours of compensatory time in place of 240.',
      Postdoctoral: 'Holders have the benefits level of postdoctoral scholars.',
    },
  },
  {
    places: ['account-parts'],
    meanings: {
      Position: "The part's place in an account, counting from the left.",
      Length: 'How many characters the part has.',
      Required: 'Whether every account must have this part.',
    },
  },
  {
    places: ['funds'],
    meanings: {
      Federal:
        'Whether the money is a federal award. A late transfer onto it needs a justification and a second approval.',
    },
  },
  {
    places: ['leave-types'],
    meanings: {
      Pay: 'Whether leave of this type is paid in full, in part or not at all, or the preparer says which.',
      'Usual share of pay': 'For part-paid leave. Another share gets a warning.',
      'Academics only': 'Whether only someone with an academic appointment may take it.',
      'Usual limit in months': 'A longer leave gets a warning.',
    },
  },
  {
    places: ['employer'],
    meanings: {
      'values.name': 'The name on checks, statements and letters.',
      "Employer's address": 'The address that earnings statements must show.',
      State: 'The work state of everyone whose record names no other.',
      'Time zone': 'Where the employer is, by a name such as America/Los_Angeles.',
      'Minimum wage': 'The lowest hourly rate that the employer means to pay.',
      'Default account': 'Bears the cost of a job that is hired or imported with no funding.',
      'Default department': 'Takes anyone who is hired or imported without a department.',
      'Default title': 'Is given to anyone who is hired or imported without a title.',
      'Schedule for salaried people':
        'The pay schedule of a job with an annual rate, unless it names one.',
      'Schedule for hourly people':
        'The pay schedule of a job with an hourly rate, unless it names one.',
      'Default hire date': 'The hire date of an imported row that has none.',
      "Fiscal year's first month": "The month in which the employer's budget year begins.",
    },
  },
  {
    places: ['pay-schedules'],
    meanings: {
      "Days from the period's end to payday":
        'Calendar days. A payday on which the banks are closed then moves.',
      'Banking days from the cut-off to payday':
        'How long before payday departments must have their time in.',
      'A Sunday that began a B2':
        'Any first day of the second period in a pair. It fixes the whole biweekly calendar.',
    },
  },
  {
    places: ['pay-types'],
    meanings: {
      'Paid as':
        'How the pay is figured: hours worked, paid leave, a differential, overtime, an amount, tips or non-cash pay.',
      Multiplier: 'How many times the hourly rate an hour pays.',
      'Hourly rate': 'A fixed rate for an hour of this type.',
      'Comes out of': 'The leave balance that its hours are taken from.',
      'Covered for retirement': 'Whether retirement contributions are figured on it.',
      'Counts in the regular rate for overtime':
        'Whether it raises the rate on which the overtime premium is figured.',
      'Supplemental wages': 'When it is taxed at the flat rate for bonuses and the like.',
      'Worked out by the rules, and never keyed':
        'No form offers it, since PPS makes its lines by itself.',
    },
  },
  {
    places: ['accrual-types'],
    meanings: {
      'Vacation for each hour on pay status':
        'The part of an hour of vacation that each paid hour earns. 0.057692 is ten hours a month at full time.',
      'Vacation cap, in hours': 'Vacation stops accruing while the balance is this high.',
      'Sick leave for each hour on pay status':
        'The part of an hour of sick leave that each paid hour earns. 0.046154 is eight hours a month at full time.',
      'Sick leave cap, in hours': 'Sick leave stops accruing while the balance is this high.',
      'Most vacation hours in a year':
        'Vacation stops accruing once this much is earned in a year.',
    },
  },
  {
    places: ['shift-codes'],
    meanings: {
      'A day on which the pattern and a work period began':
        'Any such day. The duty days and the work periods are counted from it.',
      'Hours of each day in turn':
        'The hours on duty for each day of the rotation, with 0 for a day off.',
      'Days in the work period': 'From 7 to 28. It takes the place of the week for overtime.',
      'Hours before overtime': 'The hours in one work period that are paid without a premium.',
    },
  },
  {
    places: ['work-study-programs'],
    meanings: {
      "The program's share": "The part of a student's straight pay that the program bears.",
      "The program's account": 'The account that is charged with that share.',
    },
  },
  {
    places: ['holidays'],
    meanings: {
      'Hours for full time':
        'What the holiday pays someone who is on pay status for all of the period.',
      'Least time in the period that earns it':
        'Someone on pay status for a smaller part of the period earns no holiday pay.',
    },
  },
  {
    places: ['deduction-types'],
    meanings: {
      Position: "The deduction's place in the order of taking.",
      'Lowers income-tax wages': 'Whether it is taken before income tax is figured.',
      "Lowers California's wages": "Whether it is taken before California's income tax is figured.",
      'Lowers FICA wages': 'Whether it is taken before Social Security and Medicare are figured.',
      'Statutory limit':
        'The federal limit at which it stops. Types that name the same limit share it.',
      'Roth type': 'The after-tax twin of this deferral.',
      'Kind of order':
        "Makes it a support order or a creditor's garnishment, held to that kind's legal ceiling.",
    },
  },
  {
    places: ['benefit-types'],
    meanings: {
      'Percent of gross': "A part of each payment's gross pay that the employer bears.",
      'For benefits levels from 1 to':
        'The highest number of a benefits level that has this benefit.',
    },
  },
  {
    places: ['health-plans'],
    meanings: {
      Self: 'The premiums when only the employee is covered.',
      'Self and an adult': 'The premiums when a spouse or partner is covered too.',
      'Self and children': "The premiums when the employee's children are covered too.",
      Family: 'The premiums when another adult and children are covered too.',
      "Employee's monthly premium": 'What is taken from pay for a month, before tax.',
      "Employer's monthly premium": 'What the employer adds for a month.',
    },
  },
  {
    places: ['retirement-plans'],
    meanings: {
      "Employee's rate": 'The part of covered pay that is taken from the employee.',
      "Employer's rate": 'The part of covered pay that the employer adds.',
      'A pension':
        'Whether its members count as members of the pension, in the rules that derive coverage.',
    },
  },
  {
    places: ['derivation-rules', 'benefits-levels'],
    meanings: {
      Position: "The rule's place in the order of trying.",
      Fits: 'The test that a person must meet for this rule to decide.',
      Retirement: 'The plan that the rule gives.',
      FICA: 'The FICA code that the rule gives.',
      'Percent of full time': "The percent of time that the rule's test turns on.",
      'For so many months': 'How long the job must be expected to last at that percent.',
      'Or hours in twelve months':
        'Paid hours that meet the test in place of the percent and the months.',
      "An undergraduate's units":
        'The fewest units with which an undergraduate counts as a student.',
      "A graduate's units": 'The fewest units with which a graduate student counts as one.',
      'An earlier tier': 'Another plan, for those who qualified before this one began.',
      'For those eligible before': 'The day on which the present tier began.',
      'Their plan': 'The plan of those who were eligible before that day.',
      'Members of the pension only': 'Whether the level needs membership of the pension.',
      'Postdoctoral titles only': 'Whether the level needs a postdoctoral title.',
    },
  },
  {
    places: ['bank'],
    meanings: {
      'values.name': 'The bank that holds the payroll account. It is printed on checks.',
      'Bank account number': "The employer's account that pay is drawn on. It is stored encrypted.",
      'ACH company id': 'The ten characters by which the bank knows who sent a file.',
      'ACH company name': "The employer's name in the bank file, in at most 16 plain characters.",
      'Immediate destination': 'The routing number to which the bank file is addressed.',
      'Immediate origin': "The sender in the bank file's first record.",
      'Offset entry': 'Whether the file ends with one debit that equals all of its deposits.',
      'Windows line endings': 'How each record of the bank file ends.',
      'First check number': 'The lowest number that PPS may give a check. None is ever used twice.',
    },
  },
  {
    places: ['ledger'],
    meanings: {
      'Account number in the ledger': 'The number under which the journal posts this line.',
      'Paying fund': 'The fund that holds the bank account, and that the other funds owe.',
    },
  },
];
