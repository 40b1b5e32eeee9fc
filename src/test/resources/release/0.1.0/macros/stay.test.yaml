macro: stay.macro
cases:
  - name: one night
    values: {arrival: [2026-07-30], departure: [2026-07-31]}
    invalid: []

  - name: no night
    values: {arrival: [2026-07-30], departure: [2026-07-30]}
    invalid: [departure]

  - name: 28 nights
    values: {arrival: [2026-02-01], departure: [2026-03-01]}
    invalid: []

  - name: 29 nights in a leap year
    values: {arrival: [2028-02-01], departure: [2028-03-01]}
    invalid: [departure]
