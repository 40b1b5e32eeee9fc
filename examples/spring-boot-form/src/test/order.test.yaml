form: ../main/resources/order.form.yaml
cases:
  - name: a small order pays for shipping, and a line without an article is free
    values:
      name: Corner Café
      email: orders@example.com
      lines: [{article: Espresso beans, quantity: "2"}, {quantity: "1"}]
    expect: {net: 37.80, shipping: 4.90, total: 42.70}

  - name: shipping is free from 50 euros
    values:
      name: Corner Café
      email: orders@example.com
      lines: [{article: Hand grinder, quantity: "1"}, {article: Filter papers, quantity: "1"}]
    expect: {shipping: 0, total: 53.35}

  - name: an unknown article has no price
    values:
      name: Corner Café
      email: orders@example.com
      lines: [{article: Tea, quantity: "1"}]
    invalid: {lines.0.article: We do not sell Tea, net: The smallest order}

  - name: each bad field is named
    values:
      lines:
        - {article: Filter papers, quantity: "100"}
        - {article: Filter papers, quantity: "1.5"}
        - {article: Filter papers, quantity: "0"}
    invalid: [name, email, lines.0.quantity, lines.1.quantity, lines.2.quantity]
