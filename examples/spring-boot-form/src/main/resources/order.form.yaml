values: plain
fields:
  - {key: name}
  - {key: email}
  - key: lines
    repeat: true
    fields:
      - {key: article}
      - {key: quantity, type: number}
      - key: price
        type: number
        decimals: 2
        compute: |
          $prices = ['Espresso beans' => 18.90, 'Filter papers' => 4.35, 'Hand grinder' => 49.00];
          $article = $values['lines'][$row]['article'];
          if (isset($prices[$article])) {
              $values['lines'][$row]['price'] = $prices[$article];
          } elseif ($article !== '') {
              fail("lines.$row.article", "We do not sell $article.");
          }
      - key: amount
        type: number
        decimals: 2
        compute: |
          $line = $values['lines'][$row];
          $values['lines'][$row]['amount'] = $line['quantity'] * $line['price'];
  - key: net
    type: number
    decimals: 2
    compute: |
      $values['net'] = sum(array_column($values['lines'], 'amount'));
  - key: shipping
    type: number
    decimals: 2
    compute: |
      $values['shipping'] = $values['net'] > 0 && $values['net'] < 50 ? 4.90 : 0;
  - key: total
    type: number
    decimals: 2
    compute: |
      $values['total'] = $values['net'] + $values['shipping'];
rules:
  - fields: [name]
    message: Enter your name.
    validate: |
      if (is_blank($values['name'])) {
          $values['name'] = false;
      }
  - fields: [email]
    message: Enter an email address such as name@example.com.
    validate: |
      if (!filter_var($values['email'], FILTER_VALIDATE_EMAIL)) {
          $values['email'] = false;
      }
  - fields: [lines.quantity, lines.article]
    message: Enter a whole number from 1 to 99.
    validate: |
      ['article' => $article, 'quantity' => $quantity] = $values['lines'][$row];
      if ($article !== '' && !(ctype_digit($quantity) && $quantity >= 1 && $quantity <= 99)) {
          $values['lines'][$row]['quantity'] = false;
      }
  - fields: [net]
    message: The smallest order is €10.
    validate: |
      if ($values['net'] < 10) {
          $values['net'] = false;
      }
