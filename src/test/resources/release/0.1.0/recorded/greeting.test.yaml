macro: ../macros/utf-16.macro
cases:
  - name: recorded case 1
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    constants:
      BLANK: ""
      FOLDER: "C:\temp"
      FREE_FROM: 50
      NOTE: "it's \"$5\"\nC:\\new"
      OPEN: true
      POSTCODE: "01067"
      PRICE: "4.90"
      SHOP: "Pen & Paper"
      SIGNATURE: "Kind regards,\nPen & Paper"
      VAT: 0.19
    values:
      name: ["Zoë"]
      exact: 12345678901234567.89
      people: ["0"]
    expect:
      name: ["Zoë"]
      exact: 12345678901234567.89
      people: ["0"]
      "gruß": ["Grüße, Zoë"]
    invalid: []
    returned: [0.19, 50, "01067", true, "4.90", "", "2026-03-01T13:00:00+01:00"]
    output: "Pen & Paper|Kind regards,\nPen & Paper|C:\temp|it's \"$5\"\nC:\\new"
    warnings: "undefined variable $missing"
