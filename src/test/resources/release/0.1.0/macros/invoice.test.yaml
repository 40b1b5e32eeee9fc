macro: invoice.macro
cases:
  - name: two rates of VAT
    values:
      lines:
        - {price: ["4.95"], quantity: ["3"], vat: ["19"]}
        - {price: ["1.10"], quantity: ["10"], vat: ["19"]}
        - {price: ["39.90"], quantity: ["1"], vat: ["7"]}
    expect: {total.0: "73.45"}

  - name: VAT is rounded once for a rate, not for each line
    values:
      lines:
        - {price: ["0.02"], quantity: ["1"], vat: ["19"]}
        - {price: ["0.02"], quantity: ["1"], vat: ["19"]}
    expect: {total.0: 0.05}

  - name: no lines
    values: {lines: []}
    expect: {total.0: 0}
