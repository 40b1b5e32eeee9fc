# What authors of forms report of other engines. SubmissionCasesTest describes the keys.
- name: an optional number is left blank
  form:
    fields:
      - &a {key: a, type: number}
      - &b {key: b, type: number}
      - {key: c, compute: "$values['c'][0] = $values['a'][0] + $values['b'][0];"}
  values: {a: '4', b: ''}
  stored: {c: ['4']}
- name: no binary tail
  form: {fields: [*a, {key: c, type: number, compute: "$values['c'][0] = $values['a'][0] * 0.6;"}]}
  values: {a: '3'}
  stored: {c: ['1.8']}
- name: money
  form: {fields: [*a, {key: c, type: number, decimals: 2, compute: "$values['c'][0] = $values['a'][0] * 1.19;"}]}
  values: {a: '123.45'}
  stored: {c: ['146.91']}
- name: a decimal comma
  form:
    locale: de-DE
    fields: [*a, &double {key: c, type: number, compute: &twice "$values['c'][0] = $values['a'][0] * 2;"}]
  values: {a: '1.012,3'}
  stored: {a: ['1012.3'], c: ['2024.6']}
- name: a comma that cannot be read is kept, and nothing is computed
  form: {fields: [*a, *double]}
  values: {a: '1,50', c: '3'}
  stored: {a: ['1,50'], c: ['']}
  invalid: [a]
- name: half-numeric text
  form: {fields: [{key: a}, *double]}
  values: {a: 12 kg}
  invalid: [c]
  says: '"12 kg" is not a number'
- name: leading zeros
  form: {fields: [{key: a}, {key: c, compute: "$values['c'][0] = $values['a'][0];"}]}
  values: {a: 00001}
  stored: {c: ['00001']}
- name: the day before a birthday
  form: {fields: [{key: d, type: date}, {key: c, compute: "$values['c'][0] = age($values['d'][0]);"}]}
  values: {d: 2000-12-08}
  stored: {c: ['19']}
- name: nothing is ticked
  form: {fields: [{key: t, type: choices}, {key: c, compute: "$values['c'][0] = in_array(0, $values['t']) ? 'yes' : 'no';"}]}
  values: {}
  stored: {t: [], c: [no]}
- name: rows are numbered afresh
  form: {fields: [{key: rows, repeat: true, fields: [*a, {key: n, compute: "$values['rows'][$row]['n'][0] = $row + 1;"}]}]}
  values: {rows: [{a: '5', n: '1'}, {a: '6', n: '4'}]}
  stored: {rows: [{a: ['5'], n: ['1']}, {a: ['6'], n: ['2']}]}
- name: a posted value for a later computed field
  form:
    fields:
      - *a
      - {key: c, compute: "$values['c'][0] = min($values['a'][0], $values['cap'][0]);"}
      - {key: cap, compute: "$values['cap'][0] = 100;"}
  values: {a: '500', cap: '999'}
  stored: {c: ['100'], cap: ['100']}
- name: a macro writes another field
  form: {fields: [*a, {key: c, compute: "$values['a'][0] = 9; $values['c'][0] = 1;"}]}
  values: {a: '2'}
  stored: {a: ['2'], c: ['1']}
- name: a cycle
  form:
    fields:
      - {key: a, compute: "$values['a'][0] = $values['b'][0] + 1;"}
      - {key: b, compute: "$values['b'][0] = $values['a'][0] + 1;"}
  refused: a -> b -> a
- name: a rule on a computed field
  form:
    fields: [*a, *double]
    rules: [{fields: [c], message: Wrong., validate: "if ($values['c'][0] > 10) { $values['c'][0] = false; }"}]
  values: {a: '6'}
  stored: {c: ['12']}
  invalid: [c]
  says: Wrong.
- name: a later page is pre-filled, not yet judged
  form:
    fields: [*a, {key: c, page: 2, compute: *twice}, {key: b, page: 2}]
    rules: [{fields: [b], validate: "if (is_blank($values['b'])) { $values['b'][0] = false; }"}]
  page: 1
  values: {a: '10'}
  stored: {c: ['20']}
- name: a runaway rule
  form: {fields: [*a], rules: [{fields: [a], validate: 'while (true) {}'}]}
  values: {a: '1'}
  invalid: [a]
  says: steps
