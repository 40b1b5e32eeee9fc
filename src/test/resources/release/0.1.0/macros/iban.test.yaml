macro: iban.macro
cases:
  - name: spaces and lower case do no harm
    values: {iban: [de89 3704 0044 0532 0130 00]}
    invalid: []

  - name: one wrong digit
    values: {iban: [DE89 3704 0044 0532 0130 01]}
    invalid: {iban: typing error}

  - name: no country
    values: {iban: [89 3704 0044 0532 0130 00]}
    invalid: {iban: starts with a country code}
