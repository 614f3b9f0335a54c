title: A temporary reduction is restored exactly, and a range adjustment is taken back

employees:
  - { id: '100000001', annualRate: '36000.00' }
  - { id: '100000002', annualRate: '36000.00' }

steps:
  - date: 2026-03-02
    submit: temporary-reduction
    fields:
      effective: 2026-03-01
      percent: 3.5%
      rows: [{ employee: '100000002', leaveOut: true }]
  - submit: restoration
    fields: { effective: 2026-03-17 }
  # March has 22 workdays, 11 of them before the 17th: half of 2,895.00 and half of 3,000.00.
  - pay: MO
    end: 2026-03-31
    expect:
      '100000001': { gross: '2947.50' }
      '100000002': { gross: '3000.00' }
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
