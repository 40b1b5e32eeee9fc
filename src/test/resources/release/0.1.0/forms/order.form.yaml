# An order with line items, a discount and VAT, as typed in Germany.
locale: de-DE
fields:
  - key: customer
    fields:
      - {key: name}
      - {key: email}
  - key: lines
    repeat: true
    fields:
      - {key: article}
      - {key: quantity, type: number}
      - {key: price, type: number, decimals: 2}
      - key: amount
        type: number
        decimals: 2
        compute: |
          $line = $values['lines'][$row];
          $values['lines'][$row]['amount'][0] = $line['quantity'][0] * $line['price'][0];
  - key: net
    type: number
    decimals: 2
    compute: |
      $sum = sum(array_column($values['lines'], 'amount'));
      $values['net'][0] = $sum >= 1000 ? $sum * 0.95 : $sum;
  - key: vat
    type: number
    decimals: 2
    compute: |
      $values['vat'][0] = $values['net'][0] * 0.19;
  - key: total
    type: number
    decimals: 2
    compute: |
      $values['total'][0] = $values['net'][0] + $values['vat'][0];
rules:
  - fields: [customer.email]
    message: Enter an email address such as name@example.com.
    validate: |
      if (!filter_var($values['customer']['email'][0], FILTER_VALIDATE_EMAIL)) {
          $values['customer']['email'][0] = false;
      }
  - fields: [lines.quantity, lines.price]
    message: Enter a whole number from 1.
    validate: |
      $line = $values['lines'][$row];
      if (!ctype_digit($line['quantity'][0]) || $line['quantity'][0] < 1) {
          $values['lines'][$row]['quantity'][0] = false;
      }
      if (is_blank($line['price']) || $line['price'][0] < 0) {
          fail("lines.$row.price", 'Enter a price of 0 or more.');
      }
  - fields: [net]
    message: The smallest order is 10 euros before VAT.
    validate: |
      if ($values['net'][0] < 10) {
          $values['net'][0] = false;
      }
