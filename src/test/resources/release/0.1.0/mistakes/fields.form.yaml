fields:
  - {key: price, type: number, pgae: 2}
  - {key: count, type: number}
  - {key: a, compute: "$values['a'][0] = $values['prise'][0] * $values['price'] + $values['count'][1];"}
  - {key: b, compute: "$values['count'][0] = 5;"}
rules:
  - {fields: [price], validate: "return $values['count'][0] >= 0;"}
