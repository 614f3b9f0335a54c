import type { Dictionary } from './dictionary';

export const CORRECTION_MEANINGS: Dictionary[] = [
  {
    meanings: {
      'Check number': 'The serial number that is printed on the check.',
      'Check date': 'The date that the check bears, which is its payday.',
    },
  },
  {
    places: ['deduction-refund'],
    meanings: {
      'Amount to refund': 'The dollars that were taken in error.',
      'From payday': 'The earliest payday on which the refund is made.',
    },
  },
  {
    places: ['cancel-payment'],
    meanings: {
      Schedule: 'The pay schedule of the payment to cancel.',
      'Pay period end': 'The last day of the period that the payment was for.',
      'Pay it again': 'Without it, the period stays unpaid once its payment is cancelled.',
      Run: 'The id of the off-cycle run that made the payment.',
    },
  },
  {
    places: ['deposit-return'],
    meanings: {
      'Date the bank told you': 'The day on which you learned that the deposit had come back.',
      'Pay cycle': 'The id of the cycle whose bank file held the deposit.',
      'Which deposit':
        "The deposit's place among the person's, where pay was split among accounts.",
      'Return code':
        "The bank's reason, such as R02 for a closed account or R03 for no such account.",
    },
  },
  {
    places: ['replace-payment'],
    meanings: {
      'Check to void and replace': 'The number of the check that will not be cashed.',
      'What became of the check': 'Why the check is void. It shows in the check register.',
      'Or the returned deposit': "The number of the document that recorded the deposit's return.",
      'Pay on': 'The date of the new check or deposit.',
      'Pay by': 'Whether the money goes again by check or by deposit.',
      'To the account ending': 'The last four digits of the account that is to receive it.',
    },
  },
  {
    places: ['hand-drawn-check'],
    meanings: {
      'Net pay': 'Gross pay less every tax and deduction below.',
      'Federal income tax': 'The federal income tax that was withheld from this check.',
      'State income tax': 'The state income tax that was withheld from this check.',
      'State disability insurance': 'The disability insurance that was withheld from this check.',
      'Social Security':
        "The employee's share of Social Security that was withheld from this check.",
      Medicare: "The employee's share of Medicare that was withheld from this check.",
      'Additional Medicare':
        'The further Medicare tax on high wages that was withheld from this check.',
      'Retirement contribution':
        "The employee's retirement contribution that was withheld from this check.",
      Type: 'The kind of deduction that was withheld.',
      'deductions.amount': 'The dollars that were withheld for it.',
    },
  },
  {
    places: ['repayment'],
    meanings: {
      'Amount from each payment': 'What the employee has agreed to have taken each payday.',
      "I have the employee's written consent":
        'An overpayment may not be taken from wages without it. The notice of the debt has a form to sign.',
    },
  },
  {
    places: ['repay-by-check'],
    meanings: {
      'Received on': "The day on which the employee's check reached you.",
      'Amount of the check': 'What the employee paid.',
    },
  },
  {
    places: ['write-off'],
    meanings: {
      'Gross amount to write off': 'The part of the overpaid gross pay that will not be collected.',
    },
  },
  {
    places: ['expense-transfer', 'transfers'],
    meanings: {
      Department: 'The department whose reviewer approves the transfer.',
      'New account': 'The account that should have borne the cost.',
      Lines: 'The earnings to move, each for one person, period, pay type and account.',
      Period: 'The pay period in which the line was earned.',
      'Pay type': 'The kind of pay on the line.',
      'Old account': 'The account that bears the cost now.',
      Amount: 'The part of the line to move. Its benefits follow in proportion.',
    },
  },
  {
    places: ['carry-tax-tables'],
    meanings: {
      'First day of the tax year': 'January 1 of the year that lacks its tables.',
    },
  },
];
