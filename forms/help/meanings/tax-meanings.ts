import type { Dictionary } from './dictionary';

export const TAX_MEANINGS: Dictionary[] = [
  {
    places: ['federal-tax', 'california-tax', 'state-tax'],
    meanings: {
      Standing:
        "Whether the figures are the published ones, a draft, or last year's carried forward.",
      'Social Security wage base': "The year's wages above which no Social Security is owed.",
      'Social Security rate': "The employee's rate. The employer pays as much again.",
      'Medicare rate': "The employee's rate, on all wages. The employer pays as much again.",
      'Additional Medicare rate': 'The further rate on high wages. The employer has no share.',
      'Additional Medicare on wages above': "The year's wages at which the further rate starts.",
      'Worksheet line 1g, married':
        'Taken off the yearly wages of someone married filing jointly, unless step 2 is ticked.',
      'Worksheet line 1g, others':
        'Taken off the yearly wages of anyone else, unless step 2 is ticked.',
      'Each allowance': 'What one allowance takes off yearly wages.',
      'Supplemental rate': 'The flat rate on bonuses and other supplemental wages.',
      'Mandatory supplemental rate':
        'The rate on very high supplemental wages, whatever the W-4 says.',
      'Mandatory rate on supplemental wages above':
        "The year's supplemental wages at which the mandatory rate starts.",
      "Nonresidents' addition": "What is added to a nonresident's wages, only to figure the tax.",
      "Nonresidents' addition, before 2020": 'The same addition, for a nonresident on an old W-4.',
      Weekly: 'The addition for a weekly pay period.',
      'Every two weeks': 'The addition for a biweekly pay period.',
      'Twice a month': 'The addition for a semimonthly pay period.',
      Monthly: 'The addition for a monthly pay period.',
      Limits: 'The ceilings that federal law sets on deductions and covered pay.',
      '403(b) deferrals':
        'The most that someone may defer into a 403(b) plan, Roth included, before any catch-up.',
      '457(b) deferrals':
        'The most that someone may defer into a 457(b) plan, Roth included, before any catch-up.',
      'Catch-up from age 50':
        'How much more someone may defer from the year in which they turn 50.',
      'Catch-up from age 60 to 63':
        'The larger catch-up for the years in which someone turns 60 to 63.',
      'Catch-up is Roth above': 'The earnings above which a catch-up must be made after tax.',
      'Pay covered for retirement': 'The most pay in a year on which contributions may be figured.',
      'Health flexible spending': 'The most that may go into a health flexible spending account.',
      'Dependent care': 'The most that may go into a dependent care account before tax.',
      'Health savings, self':
        'The most that may go into a health savings account with coverage for one.',
      'Health savings, family':
        'The most that may go into a health savings account with family coverage.',
      'Health savings catch-up from age 55':
        'How much more may go in from the year in which someone turns 55.',
      'Parking, a month': 'The most parking that may be paid before tax in one month.',
      'Federal minimum wage, an hour':
        "It sets the pay that is safe from a creditor's garnishment.",
      'Brackets: single': 'The tax on the yearly wages of someone single.',
      'Brackets: single, and any status without its own':
        'The tax on yearly wages, for anyone whom no other brackets cover.',
      'Brackets: married': 'The tax on the yearly wages of someone married.',
      'Brackets: head of household': 'The tax on the yearly wages of a head of household.',
      'Brackets: single, two jobs': 'The brackets for someone single who ticked step 2 of the W-4.',
      'Brackets: married, two jobs':
        'The brackets for someone married who ticked step 2 of the W-4.',
      'Brackets: head of household, two jobs':
        'The brackets for a head of household who ticked step 2 of the W-4.',
      From: 'The yearly taxable wages at which this bracket begins.',
      'Base tax': 'The tax on all wages below this bracket.',
      Rate: 'The rate on wages within this bracket.',
      'Standard deduction': "What is taken off everyone's yearly wages before the brackets.",
      'Higher standard deduction':
        'The standard deduction of those who qualify for the larger one.',
      'Low-income exemption': 'No tax is withheld on yearly wages up to this.',
      'Higher low-income exemption':
        'The same threshold, for those who qualify for the larger one.',
      'Each estimated-deduction allowance': 'What one such allowance takes off yearly wages.',
      'Credit for each regular allowance': 'What one regular allowance takes off the yearly tax.',
      'Rate on a bonus paid alone': 'The flat rate on a bonus that comes without regular wages.',
      'Rate on other supplemental pay alone':
        'The flat rate on back pay and the like that comes without regular wages.',
      'State disability insurance rate':
        "The employee's rate, for those whom the table of disability coverage includes.",
      'Flat rate': 'One rate on all taxable wages.',
      'Each regular allowance': 'What one regular allowance takes off yearly wages.',
      'Each additional allowance': 'What one additional allowance takes off yearly wages.',
      'Rate on supplemental pay alone':
        'The flat rate on a bonus and the like that comes without regular wages.',
      'Exempts what a federal treaty exempts':
        "Whether wages under a tax treaty are free of this state's tax too.",
    },
  },
  {
    places: ['states'],
    meanings: {
      'Income tax': 'Whether the state taxes wages, and by which table.',
      'Minimum wage':
        "The state's lowest hourly rate. It sets the pay that is safe from garnishment.",
      'The law gives sick leave': 'Whether people who work there must earn paid sick leave.',
      'Most of disposable earnings for support':
        "The state's ceiling on support orders, where it is below the federal one.",
      "Ceiling on creditors' garnishments":
        "The state's own limits on what a creditor may take from one payment.",
      'Share of disposable earnings':
        'The most that a creditor may take of pay after taxes and retirement.',
      'Share of gross': 'The most that a creditor may take of gross pay.',
      'Protected hours a week at the minimum wage':
        "Pay up to so many hours at the state's minimum wage cannot be taken.",
      'Share of the excess over them':
        'The most that a creditor may take of pay above the protected amount.',
    },
  },
  {
    places: ['disability-coverage'],
    meanings: {
      'Pays state disability insurance': 'Whether it is withheld from the people in this unit.',
    },
  },
  {
    places: ['employer-taxes'],
    meanings: {
      Rate: 'The part of wages that the employer pays.',
      'Yearly wage base': "The year's wages of one person above which no more is owed.",
      'Work state': "The state whose workers' wages it is charged on.",
      Authority: 'The publication, law or notice that the rate comes from.',
    },
  },
];
