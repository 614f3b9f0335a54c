import type { PageText } from './page-text';

export const PAY_TEXTS: PageText[] = [
  {
    id: 'pay',
    title: "A person's pay",
    routes: ['/pay', '/pay/:employee'],
    topic: 'pay',
    purpose:
      "Shows the latest payment, earlier ones, the year's totals, leave balances and the next payday.",
    notes: ['Open a payment to see each line explained, or to download its statement.'],
  },
  {
    id: 'payment',
    title: 'A payment',
    routes: ['/pay/:employee/:cycle'],
    topic: 'pay',
    purpose: 'Shows one payment from gross to net.',
    notes: [
      'Each line opens to its formula, its inputs, and the table row and document behind it.',
      '"What changed" compares it with the payment before, and its lines add up to the change in net pay.',
    ],
  },
  {
    id: 'debts',
    title: 'Overpayments',
    routes: ['/debts', '/debts/:employee'],
    topic: 'pay',
    purpose: 'Shows who was paid too much, for which periods and why, and what has been repaid.',
    notes: [
      "Nothing is taken from pay without the employee's written consent. The notice has a form for it.",
      'Central payroll records a repayment plan, a personal check or a write-off.',
    ],
  },
  {
    id: 'transfers',
    title: 'Expense transfers',
    routes: ['/transfers'],
    topic: 'pay',
    purpose:
      "Moves earnings that were already paid, with their benefits, to another account. Nobody's pay changes.",
    notes: [
      'Find lines by employee or account, tick those to move, and give the new account and the reason.',
      'To move a whole period and those after it, file a funding change instead.',
      'A move onto a federal fund more than 120 days after the payday needs a justification and a second approval.',
    ],
  },
  {
    id: 'cycles',
    title: 'Pay cycles',
    routes: ['/cycles'],
    topic: 'pay',
    purpose: 'Lists each run of pay with its period, its payday and how far it has come.',
    notes: [
      'Rush checks, cancellations and transfers are listed too, each as an entry of its own.',
    ],
  },
  {
    id: 'start-cycle',
    title: 'Starting a cycle',
    routes: ['/cycles/new'],
    topic: 'pay',
    purpose: "Opens a schedule's cycle, or an off-cycle run for people whom you name.",
    notes: [
      "Periods before a schedule's first cycle count as paid elsewhere. After the first, PPS opens each by itself.",
    ],
  },
  {
    id: 'cycle',
    title: 'A pay cycle',
    routes: ['/cycles/:id'],
    topic: 'pay',
    purpose: 'Takes a cycle from compute through approval to the bank file.',
    notes: [
      'Compute as often as you like. Read the exceptions, the variances and the overdue notices, mend what is wrong, and compute again.',
      'Someone else in central payroll approves. If any pay has changed meanwhile, they see the difference first.',
      'A final cycle cannot be changed. It is corrected by further entries.',
    ],
  },
  {
    id: 'cycle-people',
    title: 'The people in a cycle',
    routes: ['/cycles/:id/people'],
    topic: 'pay',
    purpose: "Lists a cycle's people by exception or by variance from the last cycle.",
    notes: [
      'An exception that says "Not paid" stops that person alone. The rest are for you to check.',
    ],
  },
  {
    id: 'register',
    title: 'The register',
    routes: ['/cycles/:id/register'],
    topic: 'pay',
    purpose: 'Lists what a cycle pays each person, with its totals.',
    notes: [
      'It is preliminary until the cycle is final. The totals and the CSV follow the filters, and the PDF is always whole.',
    ],
  },
  {
    id: 'bank-file',
    title: 'The bank file',
    routes: ['/cycles/:id/bank-file'],
    topic: 'pay',
    purpose: "Holds a final cycle's direct deposits, in the NACHA format.",
    notes: [
      'PPS sends nothing. Download the file and upload it to the bank before the payday.',
      'Every download is the same file, and is in the audit log. Sending it twice would pay everyone twice.',
    ],
  },
  {
    id: 'reversal',
    title: 'Reversing a deposit',
    routes: ['/cycles/:id/reversal'],
    topic: 'pay',
    purpose: 'Holds the bank file that takes back the deposits of a cancelled payment.',
    notes: ['It is offered through the fifth banking day after the deposit settled.'],
  },
  {
    id: 'checks',
    title: 'Printing checks',
    routes: ['/cycles/:id/checks'],
    topic: 'pay',
    purpose: "Prints a final cycle's checks with their stubs, in order of name.",
    notes: [
      "Print at actual size, on stock that already has the bank's line and the same serial numbers.",
    ],
  },
  {
    id: 'positive-pay',
    title: 'Positive pay',
    routes: ['/cycles/:id/positive-pay'],
    topic: 'pay',
    purpose: "Lists a cycle's checks for the bank, which then pays no others.",
    notes: ['Upload it to the bank before you hand out the checks.'],
  },
  {
    id: 'journal',
    title: 'The journal',
    routes: ['/cycles/:id/journal'],
    topic: 'pay',
    purpose:
      'Shows what a cycle posts to the ledger: costs to the accounts charged, against cash and what is owed.',
    notes: ['Each fund balances by itself. The account numbers come from the Ledger table.'],
  },
  {
    id: 'owed',
    title: 'Amounts owed',
    routes: ['/cycles/:id/owed'],
    topic: 'pay',
    purpose: 'Totals what a cycle owes each tax agency, plan and other payee.',
    notes: ['PPS makes none of these payments. Use the list to make them.'],
  },
  {
    id: 'parallel-run',
    title: 'A parallel run',
    routes: ['/cycles/:id/parallel', '/cycles/:id/parallel/:upload'],
    topic: 'pay',
    purpose: "Compares a cycle with the old system's register for the same period, to the cent.",
    notes: [
      'A difference is PPS less the old system. Nothing in PPS changes.',
      'After a fix and another compute, reload the page to compare again.',
    ],
  },
  {
    id: 'check-register',
    title: 'The check register',
    routes: ['/bank/checks'],
    topic: 'pay',
    purpose: 'Lists every check, and whether it is outstanding, cleared or void.',
    notes: ['The bank goes on honoring a void check until you send it the list of voids.'],
  },
  {
    id: 'mark-checks',
    title: 'Voiding or clearing checks',
    routes: ['/bank/checks/mark'],
    topic: 'pay',
    purpose: 'Marks one check or a range as void or cleared, or undoes that.',
    notes: ["A void check's money is still due. Pay it again with a replacement payment."],
  },
  {
    id: 'cleared-checks',
    title: 'Cleared checks',
    routes: ['/bank/cleared', '/bank/cleared/:id'],
    topic: 'pay',
    purpose:
      "Reads the bank's list of the checks that it has paid, and clears them in the register.",
    notes: ['An item that does not agree with the register is listed with the reason.'],
  },
  {
    id: 'bank-replies',
    title: 'Returns and change notices',
    routes: ['/bank/replies', '/bank/replies/:id'],
    topic: 'pay',
    purpose: 'Reads the file in which the bank returns deposits or corrects account details.',
    notes: [
      'A returned deposit suspends the account, and opens a task to pay it again.',
      'A change notice makes a direct deposit draft for you. The same file twice does nothing twice.',
    ],
  },
];
