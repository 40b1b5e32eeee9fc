# A code in «» stands where its finding starts, and there is no other finding.
fields:
  - {key: price, type: number}
  - {key: tags, type: choices}
  - {key: more, type: choices, «unknown-key»pgae: 2}
  - key: person
    fields: [{key: name}, {key: born, type: date}]
  - key: lines
    repeat: true
    fields:
      - {key: amount, type: number}
      - key: double
        compute: $values['lines'][$row]['double'][0] = 2 * $values['lines'][$rows[0]]['amount'][0];
      - key: typo
        compute: |
          $line = &$values['lines'][$row];
          $line['typo'][0] = $line[«unknown-field»'amuont'][0] * «missing-index»$line['amount'];
      - key: rowless
        compute: «field-never-set»$values['lines'][«missing-index»'rowless'][0] = 1;

  # Correct
  - key: a
    compute: |
      $values['a'] = sum(array_column($values['lines'], 'amount')) + count($values['tags']);
      $values['a'] += 1;
  - key: b
    compute: |
      sort($values['tags']);
      foreach ($values['lines'] as &$line) { $all[] = $line['amount'][0]; }
      $both = $values['tags'] + $values['more'];
      $values['b'][0] = implode($both) . $values['tags'][1] . $values['person']['name'][0][0];
  - key: c
    compute: |
      $price = $values['price'];
      $key = 'c';
      $values[$key][0] = is_array($price) ? $price[0] : 1 * $price;
  - key: d
    compute: |
      function put(&$field) { $field[0] = 1; }
      if ($values['price'] == [] || !$values['price'] || is_blank($values['price'])) { put($values['d']); }
  - key: e
    compute: |
      function put() { global $values; $values['e'][] = max($values['price']); }
      put();

  # Mistaken
  - key: f
    compute: |
      $values['f'][0] = $values[«unknown-field»'name'][0] . $values['person'][«unknown-field»0] . «undefined-variable»$row
        . sum(array_column($values['lines'], «unknown-field»'amonut'))
        . array_sum(array_column($values['lines'], «missing-index»'amount')) * («missing-index»$values['price'] ?? 0);
  - key: g
    compute: >
      if («missing-index»$values['price'] == '1' || «missing-index»$values['tags'] > 2) {
      $values['g'][0] = round(«missing-index»$values['price']) . "{«missing-index»$values['person']['name']}"; }
  - key: h
    compute: "$values[\"h\"][0] = 1;\n«sets-other-field»$values['price'][0]++; unset(«sets-other-field»$values['person']);"
  - key: i
    compute: |
      $values['i'][0] = «syntax»;
      $x = «unknown-function»nope(); $y = «syntax»;
  - key: j
    compute: '$values[''j''][0] = «unknown-function»nope() + «unknown-function»nor($values[''price''][«wrong-index»1]);'
  - key: folded
    compute: >
      // Two lines of comment
      // hide nothing.

      $values['folded'][0] = 1; «form»// But this one does.
      $values['folded'][0] = 2;
  - key: «cycle»k
    compute: $values['k'][0] = $values['l'][0];
  - key: l
    compute: $values['l'][0] = $values['k'][0];
rules:
  - fields: [person, lines.amount]
    validate: |
      foreach ($values['lines'] as $i => $line) {
        if ($line['amount'][0] > age($values['person']['born'][0])) { fail("lines.$i.amount", 'No.'); }
      }
  - fields: [lines]
    validate: if ($values['lines'][$row]['amount'][0] < 0) { fail('price', 'No.'); }
  - fields: [person.name, lines.amount]
    validate: |
      echo «field-not-given»$values['person']['born'][0], $values['person']['born'][0], isset(«field-not-given»$values['price']);
      foreach ($values['lines'] as $line) { echo «field-not-given»$line['double'][0]; }
      fail('person.«unknown-field»nmae', 'No.');
  - fields: «form»price
    validate: fail('price', 'No.');
  - fields: [«unknown-field»prise]
    validate: if ($values['price'][0] < 0) { $values['price'][0] = false; }
  - fields: [price]
    validate: if ($values['price'][0] < 0) { «comparison-as-statement»$values['price'][0] == false; } «rule-never-rejects»return;
