form: application.form.yaml
now: 2026-03-07T12:00:00Z
cases:
  - name: page 1 on the eighteenth birthday fills in the account holder
    page: 1
    values:
      applicant: &adult {name: A. Example, born: 7/3/2008}
    expect: {applicant.born: 2008-03-07, accountHolder: A. Example}

  - name: a day too young
    page: 1
    values:
      applicant: {name: A. Example, born: 8/3/2008}
    invalid: {applicant.born: 18 or over}

  - name: nothing typed
    page: 2
    invalid: [applicant.name, applicant.born, loan.amount, loan.months]

  - name: the whole application
    values:
      applicant: *adult
      loan: &loan {amount: "12,000", months: "36", income: "2,400"}
      consents: [credit-check]
    expect: {instalment: 369.98}

  - name: an instalment past a third of the income
    page: 2
    values:
      applicant: *adult
      loan: {amount: "12,000", months: "36", income: "1,100"}
    invalid: [instalment]

  - name: no consent
    values: {applicant: *adult, loan: *loan}
    invalid: [consents]
