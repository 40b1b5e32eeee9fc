- name: a rule sees its own fields only, and changes none
  form:
    fields: [{key: a}, {key: b}, {key: p, fields: [{key: x}, {key: y}]}]
    rules: [{fields: [a, p.x], validate: "fail('a', json_encode($values)); $values['p']['x'][0] = 'new';"}]
  values: {a: '1', b: '2', p: {x: '3', y: '4'}, z: '5'}
  stored: {p: {x: ['3'], y: ['4']}}
  invalid: [a]
  says: '{"a":["1"],"p":{"x":["3"]}}'
- name: a rule with $row runs for each row that could be read
  form:
    fields: &lines [{key: lines, repeat: true, fields: [{key: n, type: number}]}]
    rules: [{fields: [lines.n], validate: "if ($values['lines'][$row]['n'][0] < 1) { $values['lines'][$row]['n'] = false; }"}]
  values: {lines: [{n: '0'}, {n: '1'}, {n: x}, {n: '-1'}]}
  invalid: [lines.2.n, lines.0.n, lines.3.n]
  errors: 3
- name: a rule with a $row of its own runs once, even without rows
  form:
    fields: *lines
    rules: [{fields: [lines.*.n], validate: "foreach ($values['lines'] as $row) { return; } fail('lines', 'Add a line.');"}]
  values: {}
  invalid: [lines]
  says: Add a line.
- name: a rule in nested rows
  form:
    fields: [{key: days, repeat: true, fields: *lines}]
    rules: [{fields: [days.lines.n], validate: "if ($values['days'][$rows[0]]['lines'][$row]['n'][0] > 8) { fail(\"days.$rows[0].lines.$row.n\", 'Long.'); }"}]
  values: {days: [{lines: [{n: 1}]}, {lines: [{n: 2}, {n: 3}, {n: 9}]}]}
  invalid: [days.1.lines.2.n]
- name: $row for two lists
  form:
    fields: [{key: x, repeat: true, fields: [{key: n}]}, {key: y, repeat: true, fields: [{key: n}]}]
    rules: [{fields: [x.n, y.n], validate: 'echo $row;'}]
  refused: different lists of rows
- name: a rejected choice is an error on its field
  form: {fields: [{key: t, type: choices}], rules: [{fields: [t], validate: "$values['t'][1] = false;"}]}
  values: {t: [x, y]}
  invalid: [t]
- name: a mistyped field in fail() still rejects
  form: {fields: [{key: age}], rules: [{fields: [age], validate: "fail('aeg', 'Too young.');"}]}
  values: {}
  invalid: [age]
  says: which is no field
- name: a posted false rejects nothing
  form: {fields: [{key: p, fields: [{key: a}]}], rules: [{fields: [p], validate: "$values['p']['a'][0] .= 'x';"}]}
  values: {p: {a: false, other: false}}
- name: a rule that fails is an error on its fields, and the others go on
  form:
    fields: [{key: a}, {key: b}, {key: c}]
    rules: [{fields: [a, b], validate: 'echo 1 / 0;'}, {fields: [c], validate: "$values['c'] = false;"}]
  values: {}
  invalid: [a, b, c]
- name: a rule waits for the last page of its fields
  form: {fields: [{key: a}, {key: b, page: 2}], rules: [{fields: [a, b], validate: "$values['a'] = false;"}]}
  page: 1
  values: {}
- name: a rule on a field that the form lacks
  form: {fields: [{key: person, fields: [{key: born}]}], rules: [{fields: [born], validate: 'return;'}]}
  refused: did you mean person.born?
