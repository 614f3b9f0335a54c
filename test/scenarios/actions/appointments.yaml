title: Changes of job, stipends and layoffs are paid by workdays, whenever they are filed
employees:
  - { id: "510000001", firstName: Pia, lastName: Promoted, title: "4723", annualRate: "52800.00" }
  - { id: "510000002", firstName: Dov, lastName: Demoted, annualRate: "66000.00" }
  - { id: "510000003", firstName: Tam, lastName: Moved, annualRate: "52800.00" }
  - { id: "510000004", firstName: Rex, lastName: Reclassified, annualRate: "52800.00" }
  - { id: "510000005", firstName: Ada, lastName: Added, annualRate: "52800.00", percent: "0.5000" }
  - { id: "510000006", firstName: Ren, lastName: Renewed, annualRate: "52800.00", end: 2026-03-13 }
  - { id: "510000007", firstName: Sol, lastName: Acting, annualRate: "52800.00" }
  - { id: "510000008", firstName: Tia, lastName: Temporary, annualRate: "52800.00" }
  - { id: "510000009", firstName: Ike, lastName: Indefinite, annualRate: "52200.00", vacation: "10.00" }
  - { id: "510000010", firstName: Hal, lastName: Hourly, hourlyRate: "25.00", time: exception }
  - id: "510000011"
    firstName: Two
    lastName: Jobs
    annualRate: "52800.00"
    percent: "0.5000"
    funding: { "7-660204--19900--2": "0.2500", "7-445075--57139--2": "0.2500" }
# March and April 2026 each have 22 workdays, so 52,800 a year is 200 a day. March 16 is the 11th.
steps:
  - { date: 2026-03-02, submit: promotion, employee: "510000001", fields: { effective: 2026-03-16, title: "7242", annualRate: "60000.00" } }
  - { submit: added-appointment, employee: "510000005", fields: { effective: 2026-03-16, department: "000410", title: "1630", annualRate: "66000.00" }, expect: { refused: percent } }
  - { submit: added-appointment, employee: "510000005", fields: { effective: 2026-03-16, department: "000410", title: "1630", annualRate: "66000.00", percent: "0.5000" } }
  - { submit: stipend, employee: "510000007", fields: { effective: 2026-03-16, end: 2026-04-10, percent: "0.0500" } }
  - { submit: layoff, employee: "510000008", fields: { type: temporary, noticeDate: 2026-02-02, effective: 2026-03-16, return: 2026-05-01 } }
  - { submit: layoff, employee: "510000009", fields: { type: indefinite, noticeDate: 2026-02-02, effective: 2026-03-16 } }
  - { submit: promotion, employee: "510000010", fields: { effective: 2026-03-09, title: "7281", annualRate: "66000.00", schedule: MO, exempt: true } }
  - { submit: added-appointment, employee: "510000011", fields: { effective: 2026-03-02, department: "000900", title: "1630", annualRate: "26400.00", percent: "0.5000" } }
  - { submit: stipend, employee: "510000011", fields: { appointment: "10", effective: 2026-03-02, amount: "110.00" } }
  - { submit: layoff, employee: "510000011", fields: { appointment: "10", type: temporary, noticeDate: 2026-02-02, effective: 2026-03-16, return: 2026-04-13 } }
  - { pay: BW, end: 2026-03-14, expect: { "510000010": { gross: "1000.00" } } } # 5 days of 8 hours at 25
  - pay: MO
    end: 2026-03-31
    expect:
      "510000001": { gross: "4727.27" } # 2,000 + 5,000 x 12/22
      "510000005": { gross: "3700.00" } # 2,200 + 2,750 x 12/22
      "510000006": { gross: "2000.00" }
      "510000007": { payTypes: { REG: "4400.00", STP: "120.00" } } # 220 x 12/22
      "510000008": { gross: "2000.00" }
      "510000009": { payTypes: { REG: "1977.27", TRM: "250.00" } } # 4,350 x 10/22; 10 hours at 25
      "510000010": { gross: "4250.00" } # 5,500 x 17/22
      "510000011": { payTypes: { REG: "2100.00", STP: "110.00" } } # 2,200 x 10/22 + 1,100
  # Each of these reaches into March, which is paid.
  - { date: 2026-04-06, submit: demotion, employee: "510000002", fields: { effective: 2026-03-16, title: "4723", annualRate: "52800.00" } }
  - { submit: transfer, employee: "510000003", fields: { effective: 2026-03-16, department: "000410", funding: { "7-445075--57139--2": "1.0000" } } }
  - { submit: reclassification, employee: "510000004", name: reclassified, fields: { effective: 2026-03-16, title: "7281", annualRate: "58080.00" } }
  - { submit: renewal, employee: "510000006", fields: { effective: 2026-03-14, end: 2026-04-17, annualRate: "55440.00" } }
  - { submit: recall, employee: "510000008", fields: { effective: 2026-03-30 } }
  - { submit: recall, employee: "510000009", fields: { effective: 2026-04-13 } }
  - { record: "510000002", expect: { owes: "600.00" } } # 12 days at 250 less 200
  - pay: MO
    end: 2026-04-30
    expect:
      "510000002": { gross: "4400.00" }
      "510000003": { gross: "4400.00", funds: { "19900": "-2400.00", "57139": "6800.00" } }
      "510000004": { earnings: { AU: "4840.00", RA: "240.00" } } # 12 days at 220 less 200
      "510000006": { earnings: { AU: "2730.00", RA: "2520.00" } } # 13 days and 12 days at 210
      "510000007": { payTypes: { REG: "4400.00", STP: "80.00" } } # 220 x 8/22
      "510000008": { earnings: { AU: "4400.00", RA: "400.00" } }
      "510000009": { gross: "2768.18" } # 4,350 x 14/22
      "510000011": { payTypes: { REG: "2500.00", STP: "110.00" } } # 2,200 x 14/22 + 1,100
  - { rescind: reclassified }
  - { record: "510000004", expect: { annualRate: "52800.00", owes: "680.00" } } # 240 + 440
