- name: missing and null fields are blank, and unknown keys pass through
  form: &shop
    locale: de-DE
    fields:
      - {key: note}
      - {key: n, type: number}
      - {key: tags, type: choices}
      - {key: person, fields: [{key: name}]}
      - {key: lines, repeat: true, fields: [{key: price, type: number, decimals: 2}]}
  values: {note: null, id: 7, person: {extra: [x]}}
  stored: {note: [''], n: [''], tags: [], person: {name: [''], extra: [x]}, lines: [], id: 7}
- name: a single value and a list of one are the same
  form: *shop
  values: {note: ["a\r\nb"], tags: x, person: [{name: n}], lines: {price: '1'}}
  stored: {note: ["a\nb"], tags: [x], person: {name: [n]}, lines: [{price: ['1.00']}]}
- name: a JSON number owes nothing to the locale
  form: *shop
  values: {n: 1.234, note: 12345678901234567.89, tags: [1, true, '', null], lines: [{price: 1.005}]}
  stored: {n: ['1.234'], note: ['12345678901234567.89'], tags: ['1', '1'], lines: [{price: ['1.01']}]}
- name: wrong shapes
  form: *shop
  values: {note: {x: y}, n: ['1', '2'], tags: [[x]], person: text, lines: [{price: true}, text]}
  stored: {note: [''], person: {name: ['']}}
  invalid: [note, n, tags, person, lines.0.price, lines.1]
- name: rows under keys that are no indexes are not taken for one row
  form: *shop
  values: {lines: {price: '1', '0': {price: '-5'}}}
  invalid: [lines]
- name: a number that no float holds
  form: *shop
  values: {n: 1e400}
  invalid: [n]
  says: at most 100 digits
- name: a flat post, with sparse and huge indexes
  form: *shop
  values:
    'person[name]': [n]
    'tags[]': [x, y]
    'lines[99999999999999999999][price]': ['3']
    'lines[10][price]': ['2']
    'lines[9][price]': ['1']
    'other[x]': [kept]
  stored:
    person: {name: [n]}
    tags: [x, y]
    lines: [{price: ['1.00']}, {price: ['2.00']}, {price: ['3.00']}]
    'other[x]': [kept]
- name: rows without indexes, and the hidden input before check boxes
  form: *shop
  values: {'lines[][price]': ['1', '2'], tags: [''], 'tags[]': [x], 'note[0]': [text]}
  stored: {lines: [{price: ['1.00']}, {price: ['2.00']}], tags: [x], note: [text]}
- name: flat names that clash or are malformed
  form: *shop
  values: {note: [a], 'note[x]': [b], person: {name: a}, 'person[name]': [b], 'lines[0': ['1'], 'n[]': ['1', '2']}
  invalid: [lines, note, n, person]
- name: rows that are posted both ways
  form: *shop
  values: {lines: [{price: '1'}], 'lines[0][price]': ['2']}
  invalid: [lines.0]
- name: plain values
  form: {values: plain, fields: [{key: a}, {key: t, type: choices}, {key: c, compute: "$values['c'] = $values['a'] . 'x';"}]}
  values: {a: [b], t: c}
  stored: {a: b, t: [c], c: bx}
- name: a later page is not judged, and keeps what was typed
  form: &pages {fields: [{key: a}, {key: more, page: 2, fields: [{key: n, type: number}]}]}
  page: 1
  values: {more: {n: many}}
  stored: {more: {n: [many]}}
- name: but it is when its turn comes
  form: *pages
  page: 2
  values: {more: {n: many}}
  invalid: [more.n]
