/** The trade's words and the old system's, in alphabetical order. */
export const GLOSSARY: Record<string, string> = {
  '403(b) and 457(b) plans':
    'Savings plans for retirement that public employers may offer. What an employee defers into one is free of income tax until it is drawn, up to a yearly limit for each.',
  'Academic year appointment':
    'A job whose service is the nine months of teaching. It is paid over nine months (9/9) or spread over twelve (9/12).',
  Account:
    'A string of parts, such as location, account, fund and project, that says whose money pays. Also called a chartstring or a full accounting unit (FAU).',
  Accrual: 'Vacation or sick leave that is earned by time on pay status and added to a balance.',
  ACH: 'The Automated Clearing House, the network that carries direct deposits between banks.',
  Acknowledge:
    'What a mandatory reviewer does to say that a document which has already committed is in order.',
  'Action code':
    'Two digits that say in history what kind of action a document was, such as 01 for a hire and 10 for a promotion.',
  'Agency fee':
    'What a union once charged those whom it represented but who were not members. Public employers may no longer take one without consent.',
  Appointment:
    'One job held by one person: a title in a department, at a rate and a percent of full time, between two dates.',
  'Appointment type':
    'The terms on which a job is held: career, limited, academic, student, contract, per diem or partial-year.',
  'Approve-first':
    'The policy of review under which a document commits only after its reviewers approve it.',
  Arrears: 'A deduction that a payment was too small for. It is taken from a later one.',
  'As known at':
    'The moment after which nothing that was recorded counts. It shows what the office believed at the time.',
  'As of': 'The day for which a record is read. Compare "As known at".',
  'Back pay':
    'What is still due for a period that was already paid, as after a raise that was entered late. Also called retroactive pay.',
  'Background check':
    "A look into a person's record that some jobs require. PPS keeps its kind, its date and its result.",
  'Bargaining unit': 'A group of titles that one union contract covers.',
  BELI: 'The benefits eligibility level indicator: which package of benefits a person may have, by how much and how long they work.',
  Biweekly: 'Paid every two weeks (BW). The periods come in pairs, B1 and B2.',
  Bundle: 'In the old system, a chain of screens for one action. In PPS each bundle is one form.',
  'By agreement': 'Pay that is a set amount, whatever the time worked.',
  Cancellation: 'The reversal of one whole payment, with its taxes and deductions (C2).',
  'Career appointment': 'A job that is expected to last a year or more, at half time or more.',
  'Catch-up': 'What an older employee may defer for retirement beyond the usual yearly limit.',
  'Central payroll':
    'The office that runs pay, keeps the control tables, and reviews what no department can.',
  'Change notice':
    "A bank's message that an account's details were wrong, with the right ones. Also called a notification of change (NOC).",
  'Check list':
    'The appointments of a department on one pay schedule, for checking before time is keyed.',
  Commit: "The moment at which a document's changes go on record, all together.",
  'Compensatory time':
    'Paid time off that is earned in place of overtime pay. Also called comp time.',
  Compute: "To work out a cycle's pay. It can be repeated until the cycle is approved.",
  'Consistency edit':
    'A check of the record as it would be after a change, such as that two leaves do not overlap.',
  'Contract appointment': 'A job whose length and terms are fixed in a written agreement.',
  'Control table':
    'A dated list of codes or rules, such as titles or tax brackets, that forms and pay go by.',
  'Covered pay': 'The part of pay on which retirement contributions are figured.',
  'Cut-off': 'The last day on which a department can submit time for a pay cycle.',
  'DE 4': "California's form on which an employee says how much state income tax to withhold.",
  Deduction:
    'Money taken from pay for someone else, such as a health plan, a union or a savings plan.',
  Delegation: "A reviewer's grant of their reviews to someone else, between two dates.",
  Demotion: 'A move to a title with a lower salary range.',
  'Dependent care account':
    'Pay set aside before tax for the care of a child or another dependent.',
  Derivation:
    "How PPS works out a person's retirement plan, FICA code and benefits level from their record.",
  Digest: "One mail a day that gathers a reviewer's notices.",
  'Direct deposit':
    'Pay that is sent straight to a bank account. The old system called it Surepay.',
  'Disposable earnings':
    'Gross pay less taxes and required retirement. The ceilings on garnishment are figured on it.',
  Dispute:
    'What a mandatory reviewer does when a document that has already committed is wrong. It opens a correction.',
  Distribution: "One line of an appointment's funding: an account, a percent and its dates.",
  Document: 'A filled-in form, with its number, its reviews and its log. Every change is one.',
  'DOS code':
    'The description of service: three letters for a kind of pay, such as REG for regular and OTP for premium overtime. PPS calls it a pay type.',
  Draft: 'A document that its preparer is still working on. It changes nothing.',
  'Earnings statement':
    "The paper that shows one payment's earnings, taxes and deductions. Also called a pay stub.",
  EDB: "The old system's employee database. In PPS it is the record.",
  Edit: "A check on a form's answers. Its message is a reject, a warning or information.",
  'Effective date': 'The first day on which a change holds, whenever it was entered.',
  'Eight-year limit':
    'The longest that someone may serve in certain academic titles without being promoted.',
  'Equity increase': 'A raise that brings a rate into line with those for like work.',
  Escalation: 'The passing of a review that has waited too long to someone higher.',
  'Exception time':
    'Time reporting under which a job is paid automatically, and only leave and other departures are reported.',
  Exempt: 'Outside the overtime rules of the FLSA. An exempt employee earns no overtime.',
  'Expense transfer':
    'The move of earnings that were already paid from one account to another (E1 and E3).',
  FICA: 'The federal taxes for Social Security and Medicare, paid by both the employee and the employer.',
  'Fiscal year': "The employer's budget year, which often begins on July 1.",
  'Flexible spending account': 'Pay set aside before tax for medical costs (FSA).',
  FLSA: 'The Fair Labor Standards Act, the federal law of the minimum wage and overtime.',
  FMLA: 'The Family and Medical Leave Act, which protects the job of an eligible employee for up to twelve weeks of leave a year, for a birth or a serious illness in the family.',
  FTE: 'Full-time equivalent. Two jobs at half time make one.',
  'Function code':
    'The short name of a screen in the old system, such as EEID. The box at the top of each page takes it.',
  Fund: 'A source of money with its own rules, such as state support or a grant.',
  Furlough: 'A planned time off pay status, such as the summer of a partial-year employee.',
  Garnishment: 'Money that a court or an agency orders the employer to take from pay.',
  'Gross pay': 'All earnings, before any tax or deduction.',
  'Hand-drawn check':
    'A check that was written outside a pay cycle, and is recorded afterward (H2).',
  'Health savings account':
    "An employee's own account for medical costs, funded before federal tax beside a high-deductible plan (HSA).",
  'Hire template': 'The saved answers for a job that is often filled.',
  'Home department':
    "The department that answers for a person's record. In PPS it is that of the primary appointment.",
  'I-9': "The federal form that shows a new employee's identity and right to work.",
  'Imputed income':
    'The worth of a benefit that is taxed as pay though no cash is paid. PPS calls it non-cash pay.',
  ITIN: 'An individual taxpayer identification number, for someone who cannot have a Social Security number.',
  Journal: 'The debits and credits that a pay cycle posts to the general ledger.',
  'Late pay': 'Pay for time that missed its own cycle (LX).',
  Layoff: 'An end or a cut of a job for lack of funds or work, either temporary or indefinite.',
  'Leave code': 'The letter that says at what rates a person earns vacation and sick leave.',
  'Leave of absence':
    'An approved time away from work, with or without pay, during which employment goes on (LOA).',
  'Limited appointment': 'A job that is expected to be short or small.',
  'Mandatory reviewer':
    'Someone who must act on a document, as against one who gets a copy for information.',
  'Mass action': 'One document that changes many people alike, such as a range adjustment.',
  Medicare: 'The part of FICA that pays for hospital insurance. It has no wage base.',
  'Merit increase': "A raise for performance, within the title's range.",
  'NACHA file':
    'The file of direct deposits that goes to the bank, named for the body that sets its layout.',
  'Net pay': 'What is left of gross pay after taxes and deductions. Also called take-home pay.',
  'Nine-over-twelve pay':
    'Nine months of academic service paid in twelve equal months (9/12). Someone who leaves in mid-year has their pay squared with their service.',
  'Non-exempt': 'Under the overtime rules of the FLSA.',
  'Nonresident alien':
    'Someone who is neither a citizen nor a resident by the tax rules, and whose tax is withheld differently (NRA).',
  Notice: 'What a reviewer gets when a document needs their attention.',
  'Notify-after':
    'The policy of review under which a document commits at once, and its mandatory reviewer then acknowledges or disputes it.',
  OASDI: 'Old-age, survivors and disability insurance: the Social Security part of FICA.',
  'Off-cycle run': 'A payment to a few named people, outside the regular calendar (XX).',
  'One-time payment': 'A bonus, an award or an honorarium (FT).',
  'Opening balance':
    "What an earlier system paid or held, brought in so that the year's totals are whole.",
  OPTRS:
    'The old online system for reporting time. In PPS it is the Time pages and the pay transactions.',
  Overpayment: 'Pay beyond what was due (O2). It is a debt until it is repaid or written off.',
  Overtime:
    'Hours past 40 in a week. Premium overtime adds half the regular rate, and straight overtime does not.',
  PAN: 'Post-authorization notification: the old system\'s review, which came after the update. See "Notify-after".',
  PAR: "The payroll audit record: the old system's detail of each payment. In PPS it is the payment's page and the register.",
  'Partial-year appointment': 'A career job with a furlough of up to three months each year.',
  'Pay cycle': 'One run of pay, for one schedule and one period.',
  'Pay in lieu of notice': 'Pay for the days of notice that a leaver was owed and not given (ST).',
  'Pay period': 'The days that one regular payment covers.',
  'Pay schedule':
    'How often a job is paid: monthly (MO), monthly in arrears (MA), twice a month (SM), every two weeks (BW) or weekly (WK).',
  'Pay status': 'Being paid for a day, whether at work or on paid leave.',
  'Payroll name': 'A name as LAST, FIRST M, in capitals and at most 26 characters.',
  'Per diem appointment': 'A job with no set schedule, worked and paid as needed.',
  'Positive pay': 'The list of issued checks that a bank compares with those presented to it.',
  'Positive time': 'Time reporting under which only the hours that are reported are paid.',
  'Pre-tax': 'Taken from pay before a tax is figured, so that the tax is lower.',
  'Preferential rehire':
    'The right of someone laid off to be considered ahead of others for a like job.',
  Prenote: 'An entry of zero dollars that tests a bank account before pay is sent to it.',
  Preparer: 'Someone who fills in forms for a department.',
  'Primary appointment': "The main one of a person's jobs. It decides their home department.",
  Probation: 'The first months of a career job, during which it is on trial.',
  Promotion: 'A move to a title with a higher salary range.',
  'Range adjustment': 'A raise of a whole salary scale, and of those who are paid on it.',
  Recall: 'The right of someone laid off to have their job back if it opens again.',
  Reclassification:
    "A change of a job's title because its duties have changed. The person stays in the job.",
  'Reduction in pay':
    'Time or money that is taken off a payment, as for a short unpaid absence (RX).',
  Register: 'The list of everyone whom a cycle pays, with the amounts.',
  'Regular rate':
    "A week's straight pay over its hours worked. The overtime premium is half of it.",
  Rehire: 'The return of a former employee, under the same id.',
  Reject: 'The message of an edit that stops a document until it is fixed.',
  Renewal: 'The extension of an appointment past its end date.',
  Rescind: 'To undo a committed document that was entered in error. Both stay in history.',
  Reviewer: "Someone who checks a department's documents, and never their own.",
  Roster:
    "A department's time for a pay period, a line for each appointment. A mass action's roster lists the people that it changes.",
  Roth: 'A deferral that is made after tax.',
  Route: 'The steps of review that a document goes through, in order.',
  'Rush check': 'A check that pays one person now, ahead of the next cycle (R2).',
  Sabbatical: 'Paid leave in which a faculty member studies or does research.',
  'Sabbatical credit':
    'What each term of qualifying service earns toward a sabbatical, which then uses it up.',
  'Safe Harbor plan':
    'The retirement savings that stand in for Social Security, for those who are in neither it nor the pension.',
  'Salary range': 'The least and the most that a title may pay.',
  SDI: "California's state disability insurance, which is withheld from those whom it covers.",
  Separation: "The end of a person's employment.",
  'Service count': 'The terms that an academic has served in a title, toward a limit or a review.',
  'Service period':
    "The days of a term on which an academic's work is given. They need not be the months in which it is paid.",
  'Shift differential': 'Extra pay for hours at night or at other unwelcome times.',
  'Stale check': 'A check that has gone uncashed so long that the bank need not pay it.',
  Step: "One of the fixed rates within a title's salary scale.",
  Stipend: 'A set amount on top of the rate, for added duties.',
  'Summer salary': 'Pay for work by an academic-year appointee outside the terms.',
  'Supplemental wages':
    'Pay outside the regular kind, such as a bonus, which may be taxed at a flat rate.',
  'Tax treaty':
    "An agreement with another country that frees some of its residents' pay from federal income tax.",
  'Temporary reduction': 'A cut in pay for a time, after which the exact old rate is restored.',
  'Terminal vacation': 'Unused vacation that is paid out at separation (TRM).',
  'Title code': "The number of a job's classification.",
  Transfer: 'A move to another job at the same level. For a move of cost, see "Expense transfer".',
  Variance: "A difference between a person's pay in this cycle and in the last.",
  'Verification of employment':
    "A letter in which the employer confirms a person's job, as for a lender or a landlord.",
  'W-2': "The yearly federal statement of a person's wages and the taxes withheld.",
  'W-4': 'The federal form on which an employee says how much income tax to withhold.',
  'Wage base': 'The yearly wages above which a tax is no longer owed.',
  Warning: 'The message of an edit that lets a document go on once its preparer accepts it.',
  Withholding: 'Tax that the employer takes from pay and sends to the government.',
  'Work-study': "Financial aid under which a program pays a share of a student's wages.",
  "Workers' compensation": 'Insurance that pays for injury or illness caused by work.',
  'Year to date': "The total of a calendar year's paydays so far (YTD).",
};
