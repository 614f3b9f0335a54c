import type { Dictionary } from './dictionary';

export const PAY_MEANINGS: Dictionary[] = [
  {
    meanings: {
      'Work state': 'The state in which the person works, whose income tax is withheld.',
      'Federal withholding (W-4)':
        "The answers on the person's signed Form W-4, from which federal income tax is worked out.",
      'Federal filing status': 'The box that is ticked in step 1(c) of the W-4.',
      'Two jobs (step 2)':
        'The box in step 2(c) of the W-4. It withholds at the higher rates for a household with two jobs.',
      'Credits (step 3)':
        "The year's total for dependents and other credits. It lowers the tax withheld.",
      'Other income (step 4a)':
        'Yearly income from outside any job, on which tax is to be withheld here too.',
      'Deductions (step 4b)':
        'Yearly deductions beyond the standard one. They lower the wages that are taxed.',
      'Extra federal tax each payment':
        'The amount in step 4(c), which is added to the tax on every payment.',
      'Exempt from federal withholding':
        'The person claims to owe no federal income tax. The claim must be renewed by February 15 of each year.',
      Allowances: 'The number of allowances on an old W-4. Each lowers the wages that are taxed.',
      'State withholding (DE 4)':
        "The answers on the person's signed state form, from which state income tax is worked out.",
      'State filing status': 'The filing status that is ticked on the state form.',
      'Regular allowances':
        'The allowances for the person and their dependents, from the state form.',
      'Estimated-deduction allowances':
        'Further allowances for deductions that the person expects to claim.',
      'Extra state tax each payment': 'An amount that is added to the state tax on every payment.',
      Deductions: 'What is taken from pay besides taxes and retirement, one line for each.',
      Deduction: 'The kind of deduction. It decides who is paid, and which taxes it comes before.',
      'Monthly amount':
        'Dollars for a whole month. A schedule that pays more often takes its share each time.',
      'Or percent of gross': "A part of each payment's gross pay, in place of a monthly amount.",
      "Or take the amount from the deduction's table by years of service":
        "The amount then follows the person's years since their latest hire, with no further form.",
      'Direct deposit':
        'The bank accounts that net pay goes to. With none, the person is paid by check.',
      'Routing number': 'The nine digits that name the bank, at the bottom left of a check.',
      'Bank account number': 'The number of the account at that bank. It is stored encrypted.',
      'Account type':
        'Checking or savings. The bank may refuse a deposit that names the wrong one.',
      'Fixed amount': 'Dollars of each payment for this account. Fixed amounts are taken first.',
      'Or percent of net': "A part of each payment's whole net pay, in place of a fixed amount.",
      'Prenote new accounts':
        'Whether a new account is tested with an entry of zero dollars before money is sent to it.',
      'Stop direct deposit and pay by check':
        'Takes every account off the record, from the effective date.',
      'Vacation hours brought in': 'The vacation balance that the person starts with in PPS.',
      'Sick leave hours brought in': 'The sick leave balance that the person starts with in PPS.',
      'Year to date, paid by an earlier system':
        'What this employer paid the person this year before PPS. Wage bases and limits count it.',
      'Tax year': 'The calendar year in which the paydays fell.',
      'Gross pay': 'Pay before any tax or deduction.',
      'Pay covered for retirement':
        'The part of pay on which retirement contributions are figured.',
      'Retirement contributions': 'What the employee paid into their retirement plan.',
      'Federal wages': 'Wages subject to federal income tax, as in box 1 of a W-2.',
      'Federal tax': 'Federal income tax withheld, as in box 2 of a W-2.',
      'Social Security wages': 'Wages subject to Social Security, as in box 3 of a W-2.',
      'Social Security tax': "The employee's share of Social Security, as in box 4 of a W-2.",
      'Medicare wages': 'Wages subject to Medicare, as in box 5 of a W-2.',
      'Medicare tax': "The employee's share of Medicare, as in box 6 of a W-2.",
      'State wages': 'Wages subject to state income tax, as in box 16 of a W-2.',
      'State tax': 'State income tax withheld, as in box 17 of a W-2.',
      'Deductions so far':
        'What the earlier system took for each deduction. Yearly limits count it.',
      'opening.deductions.amount': 'What has been taken for this deduction in the year.',
      'deductions.amount':
        'Dollars for a whole month. A schedule that pays more often takes its share each time.',
      'Pay type (DOS)':
        'The description of service: what kind of pay this is, and so how it is figured and taxed.',
      'Pay period end': 'The last day of the pay period in which the pay was earned.',
      'Share of the period': 'Time as a part of a full-time pay period.',
    },
  },
  {
    places: ['opening-balances'],
    meanings: {
      'Entered as of': 'The day from which the figures are on record.',
      Quarter: 'The quarter of the tax year in which the paydays fell.',
      'deductions.amount': 'What was taken for this deduction in that quarter or year.',
    },
  },
  {
    places: ['tax-treaty'],
    meanings: {
      'Treaty country': 'The country whose tax treaty with the United States is claimed.',
      'Income code': 'The kind of income that the treaty exempts, as Form 1042-S numbers it.',
      'Yearly limit': 'The most wages that the treaty exempts in one year.',
      'Exempt through': 'The last payday on which the exemption applies.',
      'End the exemption': 'Tax is withheld as usual from the effective date.',
    },
  },
  {
    places: ['garnishment'],
    meanings: {
      'Case number': 'The number that the court or the agency gave the order.',
      'Kind of order':
        "Support, or a creditor's garnishment. Each has its own legal ceiling, and support comes first.",
      'Pay to': 'Whom the order says to send the money to.',
      'Or percent of disposable earnings':
        'A part of gross pay less taxes and retirement, in place of a monthly amount.',
      'Total owed': 'The whole debt that the order names, if it names one.',
      'Supports another spouse or child':
        'Whether the employee supports a family besides the one in the order.',
      'Support is over twelve weeks behind':
        'As the order says. It raises the federal ceiling by five points.',
      'The order is released':
        'Nothing more is taken from the effective date. Tick it only with the release in hand.',
    },
  },
  {
    places: ['health-plan'],
    meanings: {
      Plan: 'The health plan in which the person enrolls.',
      'Who is covered':
        "The tier of coverage, which decides the employee's premium and the employer's.",
      'End the coverage': 'No premium is taken or charged from the effective date.',
    },
  },
  {
    places: ['coverage'],
    meanings: {
      'Retirement plan': 'A plan that holds in place of the one that PPS would derive.',
      'Benefits level (BELI)':
        'A level of eligibility that holds in place of the one that PPS would derive.',
      'A member who chose in 1976 to stay out of FICA (indicator L)':
        'That choice lasts for life, so derivation leaves their FICA code alone.',
      'Return all three codes to derivation':
        'Drops the codes that were set by hand, so that they follow the record again.',
    },
  },
  {
    places: ['balance-adjustment'],
    meanings: {
      Vacation: 'Hours to add to the vacation balance, or with a minus sign to take off.',
      'Sick leave': 'Hours to add to the sick leave balance, or with a minus sign to take off.',
      'Compensatory time': 'Hours to add to banked overtime, or with a minus sign to take off.',
      'Wages and taxes': "Corrections to the year's totals, one line for each.",
      Total: "Which of the year's totals to correct.",
      'Add or take off': 'Dollars to add, or with a minus sign to take off.',
      'deductions.amount': 'Dollars to add, or with a minus sign to take off.',
      'Deductions taken': 'Corrections to what has been taken this year for each deduction.',
      'Owed to the employer':
        "Dollars to add to the person's debt, or with a minus sign to take off.",
      Arrears:
        'Corrections to deductions that pay was too small for, and that wait for a later payment.',
      'Billed during unpaid leave':
        'Corrections to the premiums that the person owes for periods without pay.',
      'Taken under garnishment orders':
        "Corrections to what has been taken toward each order's total.",
      'Case number': 'The number of the order, as it is on record.',
    },
  },
  {
    places: ['time-roster'],
    meanings: {
      'Period end': 'The last day of the pay period that the roster is for.',
      Roster:
        'The time roster is for those paid by reported hours, and the leave roster for those paid automatically.',
      Account: 'Narrows the roster to appointments that are charged to this account.',
      Source: 'Where the rows came from.',
      Rows: 'One line of time for each appointment.',
    },
  },
  {
    places: ['late-pay'],
    meanings: {
      Hours: 'The hours that were worked and not paid.',
      'Hours by day': 'The late hours, with the day on which each was worked.',
      'Day worked': 'A day within the pay period.',
      'Hours that day': 'The unreported hours that were worked on that day.',
    },
  },
  {
    places: ['reduce-pay'],
    meanings: {
      Hours: 'The hours that were paid and should not have been.',
      Amount: 'The dollars to take back, before taxes.',
    },
  },
  {
    places: ['rate-adjustment'],
    meanings: {
      'Difference in the rate': 'How far the rate paid was from the right one.',
      Hours: 'The hours to which the difference in the rate applies.',
      Amount: 'The whole difference in dollars, before taxes.',
      Direction: 'Whether the person was paid too little or too much.',
      'The employee has agreed in writing to a decrease':
        'Wages that were paid cannot be taken back without that consent. Keep it on file.',
    },
  },
  {
    places: ['additional-pay', 'one-time-payment', 'pay-in-lieu'],
    meanings: {
      Amount: 'The dollars to pay.',
      Hours: "The hours to pay, at the person's rate.",
      'This is what the person should receive':
        'The amount is net, and PPS works back to the gross that leaves it.',
      'Earned on':
        'The day to which the pay belongs, which decides the appointment and the accounts.',
    },
  },
];
