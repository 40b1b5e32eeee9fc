form: order.form.yaml
cases:
  - name: from 1000 euros there is a discount, and a posted total is ignored
    values:
      customer: &customer {name: Bakery, email: orders@example.com}
      lines:
        - {article: Oven, quantity: "1", price: "1.249,90"}
        - {article: Tray, quantity: "12", price: "7,5"}
      total: "0,01"
    expect: {lines.1.amount: 90, net: 1272.91, vat: 241.85, total: 1514.76}

  - name: a small order
    values:
      customer: *customer
      lines: [{quantity: "2", price: "5"}]
    expect: {net: "10.00", total: "11.90"}

  - name: too small an order
    values:
      customer: *customer
      lines: [{quantity: "1", price: "9,99"}]
    invalid: {net: The smallest order}

  - name: each bad field is named
    values:
      customer: {email: nobody}
      lines:
        - {quantity: "1,5", price: "3"}
        - {quantity: "0", price: ""}
    invalid: [customer.email, lines.0.quantity, lines.1.quantity, lines.1.price]
