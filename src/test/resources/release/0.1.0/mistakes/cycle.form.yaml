fields:
  - {key: a, compute: "$values['a'][0] = $values['b'][0];"}
  - {key: b, compute: "$values['b'][0] = $values['a'][0];"}
