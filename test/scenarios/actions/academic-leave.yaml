title: Leaves change, and academics are paid by their terms (September 2026 has 22 workdays)
employees:
  - { id: "500000001", firstName: Eve, lastName: Extended, annualRate: "52800.00" }
  - { id: "500000002", firstName: Lou, lastName: Late, annualRate: "52800.00" }
  - { id: "500000003", firstName: Sol, lastName: Sabbatical, type: academic, title: "1300", annualRate: "44000.00" }
  - { id: "500000004", firstName: Rex, lastName: Resident, type: academic, title: "1100", annualRate: "90000.00" }
  - { id: "500000005", firstName: Sue, lastName: Summer, type: academic, title: "1100", annualRate: "90000.00" }
  - { id: "500000006", firstName: Oda, lastName: Overpaid, type: academic, title: "1100", annualRate: "90000.00" }
  - { id: "500000007", firstName: Ned, lastName: Notice, type: academic, title: "1100", annualRate: "90000.00" }
  - { id: "500000008", firstName: Nia, lastName: Ninths, type: academic, title: "1630", annualRate: "90000.00" }
steps:
  - { date: 2026-06-15, submit: leave, employee: "500000001", fields: { begin: 2026-09-07, return: 2026-09-14, type: "08" } }
  - { submit: leave-extension, employee: "500000001", fields: { return: 2026-09-10 }, expect: { refused: return } }
  - { submit: leave-extension, employee: "500000001", fields: { return: 2026-09-21 } }
  - { record: "500000001", asOf: 2026-09-20, expect: { status: unpaid-leave } }
  - { record: "500000001", asOf: 2026-09-21, expect: { status: active } }
  - { submit: leave, employee: "500000002", fields: { begin: 2026-09-07, return: 2026-09-14, type: "08" } }
  - submit: leave
    employee: "500000003"
    fields: { begin: 2026-07-01, return: 2026-11-01, type: "02", share: "0.6700", supplements: [{ account: "7-445075--57139--2", share: "0.3300" }] }
  - { submit: leave, employee: "500000004", fields: { begin: 2026-07-01, return: 2026-11-01, type: "03" } }
  - { submit: leave, employee: "500000005", fields: { begin: 2026-07-01, return: 2026-11-01, type: "12", paid: false } }
  - { submit: summer-salary, employee: "500000005", fields: { effective: 2026-07-01, end: 2026-07-31, account: "7-445075--57139--2" } }
  - { submit: service-basis, employee: "500000006", fields: { effective: 2026-07-01, basis: 9/12 } }
  - { submit: service-basis, employee: "500000008", fields: { effective: 2026-07-01, basis: 9/9 } }
  - { submit: separation, employee: "500000007", fields: { lastDay: 2026-10-30 } }
  - { submit: academic-settlement, employee: "500000007", fields: {} }
  - pay: MO
    end: 2026-07-31
    expect:
      # 44,000 / 12 × 67%, and × 33%
      "500000003": { payTypes: { SLN: "2456.67", SLS: "1210.00" }, funds: { "19900": "2456.67", "57139": "1210.00" } }
      "500000004": { payTypes: { SLR: "7500.00" } }
      "500000005": { payTypes: { OLN: "10000.00" }, funds: { "57139": "10000.00" } } # a ninth
      "500000007": { gross: "7500.00" }
      "500000008": null
  - { submit: one-time-payment, employee: "500000005", fields: { amount: "500.00", dos: OLN } }
  - { pay: MO, end: 2026-08-31, expect: { "500000005": { gross: "500.00" }, "500000007": { gross: "7500.00" } } }
  - pay: MO
    end: 2026-09-30
    expect:
      "500000001": { gross: "2400.00" } # 4400 × 12/22
      "500000002": { gross: "3400.00" } # 4400 × 17/22
      "500000005": null
      "500000007": { gross: "0.00" } # 30 of the fall's 60 days earn 15,000, which is paid
  - { date: 2026-10-02, submit: leave-return, employee: "500000001", fields: { return: 2026-09-16 } }
  - { submit: leave-return, employee: "500000003", fields: { return: 2026-10-01 } }
  - { submit: leave-extension, name: mistake, employee: "500000002", fields: { return: 2026-09-21 } }
  - { record: "500000002", expect: { owes: "1000.00" } } # five more days at 200
  - { rescind: mistake }
  - { record: "500000002", expect: { owes: "0" } }
  - pay: MO
    end: 2026-10-31
    expect:
      "500000001": { earnings: { AU: "4400.00", RA: "600.00" } } # three days at 200
      "500000003": { payTypes: { REG: "3666.67" } }
      "500000007": { gross: "0.00" }
      "500000008": { gross: "10000.00" }
  - { date: 2026-11-03, submit: separation, name: leaving, employee: "500000006", fields: { lastDay: 2026-10-30 } }
  - { record: "500000006", expect: { owes: "15000.00" } } # four payments of 7,500, less 15,000
  - { record: "500000007", expect: { owes: "0" } }
  - { rescind: leaving }
  - { record: "500000006", expect: { status: active, owes: "0" } }
  - { submit: layoff, employee: "500000006", fields: { type: indefinite, noticeDate: 2026-09-01, effective: 2026-10-31, recallEnd: 2027-06-30 } }
  - { record: "500000006", expect: { status: separated, owes: "15000.00" } } # as on the separation
  - { submit: recall, employee: "500000006", fields: { effective: 2026-11-02 } }
  - { record: "500000006", expect: { status: active, owes: "15000.00" } } # June pays the rest of the fall
