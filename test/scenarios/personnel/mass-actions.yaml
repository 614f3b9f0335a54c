title: A temporary reduction is restored exactly, a range adjustment is taken back, and a grant is vacated

employees:
  - { id: '100000001', annualRate: '36000.00' }
  - { id: '100000002', annualRate: '36000.00' }
  - { id: '100000003', annualRate: '36000.00' }
  - { id: '100000004', type: academic, title: '1100', annualRate: '90000.00' }
  - { id: '100000005', type: academic, title: '1100', annualRate: '90000.00' }

steps:
  - date: 2026-03-02
    submit: temporary-reduction
    fields:
      effective: 2026-03-01
      percent: 3.5%
      rows: [{ employee: '100000002', leaveOut: true }]
  - submit: promotion
    employee: '100000003'
    fields: { effective: 2026-03-09, title: '7281', annualRate: '48000.00' }
  - submit: restoration
    fields: { effective: 2026-03-17 }
  # March has 22 workdays, 11 of them before the 17th: half of 2,895.00 and half of 3,000.00.
  - pay: MO
    end: 2026-03-31
    expect:
      '100000001': { gross: '2947.50' }
      '100000002': { gross: '3000.00' }
      # 2,895 × 5/22 = 657.95, then 3,860 × 6/22 = 1,052.73, then 4,000 × 11/22
      '100000003': { gross: '3710.68' }
  - submit: range-adjustment
    name: adjustment
    fields: { effective: 2026-04-01, percent: 2% }
  - record: '100000002'
    asOf: 2026-04-01
    expect: { annualRate: '36720.00' }
  - rescind: adjustment
  - record: '100000002'
    asOf: 2026-04-01
    expect: { annualRate: '36000.00' }
  - submit: summer-salary
    employee: '100000004'
    fields: { effective: 2026-04-01, end: 2026-05-31, account: 7-445075--57139--2 }
  - submit: leave
    employee: '100000005'
    fields:
      begin: 2026-04-01
      return: 2026-07-01
      type: '02'
      share: '0.6700'
      supplements: [{ account: 7-445075--57139--2, share: '0.3300' }]
  - pay: MO
    end: 2026-04-30
    expect:
      '100000004': { funds: { '19900': '7500.00', '57139': '10000.00' } }
      '100000005': { funds: { '19900': '5025.00', '57139': '2475.00' } }
  # 11 of April's 22 workdays are from the 16th, so half of what April charged to the grant moves.
  - date: 2026-05-04
    submit: account-change
    fields: { effective: 2026-04-16, from: 7-445075--57139--2, to: 7-660204--19900--2 }
  - pay: MO
    end: 2026-05-31
    expect:
      '100000004': { gross: '17500.00', funds: { '19900': '22500.00', '57139': '-5000.00' } }
      '100000005': { gross: '7500.00', funds: { '19900': '8737.50', '57139': '-1237.50' } }
