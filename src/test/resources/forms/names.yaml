- name: names as Spring and Jakarta write them
  form: &order
    values: plain
    fields:
      - {key: email}
      - {key: tags, type: choices}
      - key: customer
        fields:
          - {key: age, type: number}
          - {key: likes, type: choices}
          - {key: home, fields: [{key: city}]}
      - key: lines
        repeat: true
        fields:
          - {key: name}
          - {key: free}
          - {key: parts, repeat: true, fields: [{key: id}, {key: spare}]}
  values:
    customer.age: ['41']
    'customer.likes[1]': [tea]
    'customer.likes[0]': [jam]
    customer.home.city: [Bonn]
    'lines[7].name': [b]
    'lines[2].name': [a]
    'lines[7].parts[0].id': [x]
  stored:
    customer: {age: '41', likes: [jam, tea], home: {city: Bonn}}
    lines: [{name: a, free: '', parts: []}, {name: b, free: '', parts: [{id: x, spare: ''}]}]
- name: paths, quoted keys, and dots mixed with brackets
  form: *order
  values:
    lines.0.name: a
    'lines[0][free]': '1'
    'lines.1[name]': b
    tags.0: t
    "customer['age']": '5'
    'customer["home"].city': Lyon
    'customer.likes[]': [x, y]
  stored:
    tags: [t]
    customer: {age: '5', likes: [x, y], home: {city: Lyon}}
    lines: [{name: a, free: '1', parts: []}, {name: b, free: '', parts: []}]
- name: a value under a dotted name is judged
  form: *order
  values: {customer.age: old}
  invalid: [customer.age]
- name: a key that a fieldset or a row lacks stays in it
  form: *order
  values: {customer.id: ['7'], 'lines[0].id': ['8'], 'customer[a.b]': [c]}
  stored:
    customer: {age: '', likes: [], home: {city: ''}, id: ['7'], a.b: [c]}
    lines: [{name: '', free: '', parts: [], id: ['8']}]
- name: dotted names of the host's own pass through
  form: *order
  values: &own
    email: a
    email.confirm: b
    email.: c
    utm.source: d
    lines.count: '2'
    lines.add.x: '12'
    customer.age.unit: years
    '_lines[0].free': 'on'
  stored: *own
- name: also beside a fieldset that is posted whole
  form: *order
  values: {customer: {age: '1'}, customer.note: x}
  stored: {customer: {age: '1', likes: [], home: {city: ''}}, customer.note: x}
- name: one field under two spellings
  form: *order
  values: {customer.age: '1', 'customer[age]': '2'}
  invalid: [customer.age]
- name: a field that is posted both whole and by a dotted name
  form: *order
  values: {customer: {age: '1'}, customer.age: '2'}
  invalid: [customer]
- name: malformed dotted names
  form: *order
  values: {customer..age: '1', 'lines[0].': x}
  invalid: [customer, lines]
- name: a dotted row without an index
  form: *order
  values: {lines.new.name: x}
  invalid: [lines]
- name: a tick of no known row
  form: *order
  values: {'lines[][name]': [a, b], 'lines[][free]': ['1']}
  invalid: [lines]
  says: 'The columns of these rows differ in length: lines[][free] has 1 value for 2 rows.'
- name: the same with dots, and a single value
  form: *order
  values: {'lines[].free': '1', 'lines[].name': [a, b]}
  invalid: [lines]
- name: a hidden input before each checkbox makes a column too long
  form: *order
  values: {'lines[][name]': [a, b], 'lines[][free]': ['0', '0', '1']}
  invalid: [lines]
  says: lines[][name] has 2 values for 3 rows
- name: a short column that the form lacks
  form: *order
  values: {'lines[][name]': [a, b], 'lines[][delete]': ['1']}
  invalid: [lines]
- name: a short column in inner rows
  form: *order
  values: {'lines[4][parts][][id]': [a], 'lines[9][parts][][id]': [b, c], 'lines[9][parts][][spare]': ['1']}
  invalid: [lines.1.parts]
- name: a short column beside rows with an index
  form: *order
  values: {'lines[0][name]': a, 'lines[1][name]': b, 'lines[][free]': ['1']}
  invalid: [lines]
- name: a column that misses the rows with an index
  form: *order
  values: {'lines[3][name]': a, 'lines[][free]': ['1']}
  invalid: [lines]
- name: new rows in columns beside stored ones with an index
  form: *order
  values: {'lines[17][name]': old, 'lines[][name]': [new], 'lines[][free]': ['1']}
  stored: {lines: [{name: new, free: '1', parts: []}, {name: old, free: '', parts: []}]}
- name: a column that is wholly absent
  form: *order
  values: {'lines[][name]': [a, b], 'lines[][free]': [], 'lines[][parts]': null}
  stored: {lines: [{name: a, free: '', parts: []}, {name: b, free: '', parts: []}]}
- name: short columns on a later page are not judged yet
  form:
    values: plain
    fields:
      - {key: rows, repeat: true, page: 2, fields: [{key: a}, {key: b}]}
  page: 1
  values: {'rows[][a]': [x, y], 'rows[][b]': [z]}
