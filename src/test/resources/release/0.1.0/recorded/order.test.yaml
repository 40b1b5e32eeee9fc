form: ../forms/order.form.yaml
cases:
  - name: recorded case 1
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    values:
      customer: {name: "Bäckerei am Markt", email: "orders@example.com"}
      lines: [{article: "Oven", quantity: "1", price: "1.249,90"}, {article: "Tray", quantity: "12", price: "7,5"}]
      total: "0,01"
    expect:
      customer: {name: ["Bäckerei am Markt"], email: ["orders@example.com"]}
      lines: [{article: ["Oven"], quantity: ["1"], price: ["1249.90"], amount: ["1249.90"]}, {article: ["Tray"], quantity: ["12"], price: ["7.50"], amount: ["90.00"]}]
      net: ["1272.91"]
      vat: ["241.85"]
      total: ["1514.76"]
    invalid: []
