form: ../forms/application.form.yaml
cases:
  - name: recorded case 1
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    page: 2
    values:
      applicant: {name: "A. Example", born: "7/3/1990"}
      loan: {amount: "12,000", months: "36", income: "2,400"}
      consents: ["credit-check"]
    expect:
      applicant: {name: "A. Example", born: "1990-03-07"}
      loan: {amount: "12000.00", months: "36", income: "2400.00"}
      instalment: "369.98"
      accountHolder: "A. Example"
      consents: ["credit-check"]
    invalid: []
