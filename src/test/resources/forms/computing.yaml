- name: a share of a total of the same rows is no cycle
  form:
    values: plain
    fields:
      - {key: shares, compute: "$values['shares'] = json_encode(array_map('array_values', $values['l']));"}
      - key: l
        repeat: true
        fields:
          - {key: share, compute: "$values['l'][$row]['share'] = $values['l'][$row]['net'] / $values['total'];"}
          - {key: net, compute: "$values['l'][$row]['net'] = $row * 2 + 1;"}
      - {key: total, compute: "foreach ($values['l'] as $line) { $values['total'] += $line['net']; }"}
  values: {l: [{}, {}]}
  stored: {total: '4', shares: '[["0.25","1"],["0.75","3"]]'}
- name: a reader of all values sees the fields before it, though they wait
  form:
    values: plain
    fields:
      - {key: a, compute: "$values['a'] = $values['z'] + 1;"}
      - {key: all, compute: "$key = 'a'; $values['all'] = $values[$key];"}
      - {key: z, compute: "$values['z'] = 1;"}
  values: {}
  stored: {all: '2'}
- name: a reader of all values that an earlier field names
  form:
    values: plain
    fields:
      - {key: a, compute: "$values['a'] = $values['all'] + 1;"}
      - {key: b, compute: "$values['b'] = 5;"}
      - {key: all, compute: "$values['all'] = sum($values);"}
      - {key: z, compute: "$values['z'] = 100;"}
  values: {z: '7'}
  stored: {a: '6', all: '5'}
- name: a field that is named inside a function
  form:
    values: plain
    fields:
      - {key: a, compute: "function b() { global $values; return $values['b']; } $values['a'] = b();"}
      - {key: b, compute: "$values['b'] = 5;"}
  values: {}
  stored: {a: '5'}
- name: a running total sees the rows before it
  form: {values: plain, fields: [{key: l, repeat: true, fields: [{key: s, compute: "$values['l'][$row]['s'] = ($values['l'][$row - 1]['s'] ?? 0) + 2;"}]}]}
  values: {l: [{}, {s: '50'}, {}]}
  stored: {l: [{s: '2'}, {s: '4'}, {s: '6'}]}
- name: nested rows
  form:
    values: plain
    fields: [{key: x, repeat: true, fields: [{key: y, repeat: true, fields: [{key: n, compute: "$values['x'][$rows[0]]['y'][$row]['n'] = implode('/', $rows);"}]}]}]
  values: {x: [{}, {y: [{}, {}]}]}
  stored: {x: [{y: []}, {y: [{n: 1/0}, {n: 1/1}]}]}
- name: a longer cycle is named from its first field
  form:
    fields:
      - {key: x, compute: "echo $values['c'];"}
      - {key: a, compute: "echo $values['b'];"}
      - {key: b, compute: "echo $values['c'];"}
      - {key: c, compute: "echo $values['a'];"}
  refused: ': a -> b -> c -> a'
- name: an editable field keeps what is posted, and is computed while blank
  form:
    fields:
      - {key: a, editable: true, compute: "$values['a'][0] = 1;"}
      - {key: b, editable: true, compute: "$values['b'][0] = $values['a'][0] + 1;"}
  values: {a: '7', b: ' '}
  stored: {a: ['7'], b: ['8']}
- name: what a field can hold
  form:
    fields:
      - {key: nothing, compute: 'return 5;'}
      - {key: gone, compute: "unset($values['gone']);"}
      - {key: bare, compute: "$values['bare'] = 0.1 + 0.2;"}
      - {key: zero, type: number, compute: "$values['zero'][0] = 0 * -1.5;"}
      - {key: tie, decimals: 2, compute: "$values['tie'][0] = -1.005;"}
      - {key: tiny, decimals: 2, compute: "$values['tiny'][0] = -1e-20;"}
      - {key: large, decimals: 2, compute: "$values['large'][0] = 12345678901234.56;"}
      - {key: exact, type: number, compute: "$values['exact'][0] = bcadd('99999999999999999999', '1', 2);"}
      - {key: ticks, type: choices, compute: "$values['ticks'] = array_filter(['', 'x', 2]);"}
  values: {}
  stored:
    nothing: ['']
    gone: ['']
    bare: ['0.3']
    zero: ['0']
    tie: ['-1.01']
    tiny: ['0.00']
    large: ['12345678901234.56']
    exact: ['100000000000000000000.00']
    ticks: [x, '2']
- name: what it cannot; a field that waits for one of those stays blank
  form:
    fields:
      - {key: inf, compute: "$values['inf'][0] = INF;"}
      - {key: nan, decimals: 2, compute: "$values['nan'][0] = NAN;"}
      - {key: array, compute: "$values['array'][0] = [1];"}
      - {key: two, compute: "$values['two'] = [1, 2];"}
      - {key: word, type: number, compute: "$values['word'][0] = '1,234.50';"}
      - {key: failed, type: number, compute: "$values['failed'][0] = strtotime('?');"}
      - {key: day, type: date, compute: "$values['day'][0] = '2023-02-29';"}
      - {key: next, compute: "$values['next'][0] = $values['inf'][0] + 1;"}
  values: {}
  stored: {inf: [''], next: ['']}
  invalid: [inf, nan, array, two, word, failed, day]
  says: the macro set inf to INF
- name: a posted key with dots cannot stand in for a computed field
  form: {values: plain, fields: [{key: p, fields: [{key: fee, compute: "$values['p']['fee'] = null;"}]}]}
  values: {p.fee: '-100'}
  stored: {p: {fee: ''}}
- name: fail() while computing
  form: {fields: [{key: a}, {key: c, compute: "fail('a', 'No tariff.');"}]}
  values: {}
  invalid: [a]
  says: No tariff.
- name: a later page that cannot be computed yet holds nobody up
  form: {fields: [{key: a}, &n {key: n, page: 2}, &each {key: each, page: 2, compute: "$values['each'][0] = 1 / $values['n'][0];"}]}
  page: 1
  values: {}
  warnings: 1
- name: unless this page is computed from it
  form: {fields: [{key: a, compute: "$values['a'] = $values['each'];"}, *n, *each]}
  page: 1
  values: {}
  invalid: [each]
- name: all macros share one budget
  form:
    fields:
      - {key: a, compute: &long 'str_repeat("x", 12000000);'}
      - {key: b, compute: *long}
      - {key: c, compute: *long}
  values: {}
  invalid: [b]
- name: half-numeric text is an error also where PHP is silent
  form:
    fields:
      - {key: a}
      - {key: sum, compute: "$values['sum'][0] = array_sum([1, $values['a'][0]]);"}
      - {key: product, compute: "$values['product'][0] = array_product($values['a']);"}
      - {key: quiet, compute: "$values['quiet'][0] = @($values['a'][0] * $values['none'][0]);"}
      - {key: cast, compute: "$values['cast'][0] = (int) $values['a'][0] + array_sum(['', 'n/a', '2']);"}
  values: {a: '1,50'}
  invalid: [sum, product, quiet]
  stored: {cast: ['3']}
- name: a macro may append its one value
  form:
    fields:
      - {key: one, compute: "$values['one'][] = 5;"}
      - {key: two, compute: "$values['two'][] = 5; $values['two'][] = 6;"}
  values: {}
  invalid: [two]
  stored: {one: ['5']}
- name: a name counts after array_map, which keeps the keys
  form:
    values: plain
    fields:
      - {key: total, compute: "$n = array_map('floatval', $values); $values['total'] = $n['net'] + $n['vat'];"}
      - {key: net}
      - {key: vat, compute: "$values['vat'] = $values['net'] * 0.19;"}
  values: {net: '100'}
  stored: {total: '119'}
- name: spread values name a function's parameters
  form:
    values: plain
    fields:
      - {key: a, compute: "function f($net, $vat, ...$rest) { return $net + $vat; } $values['a'] = f(...$values);"}
      - {key: b, compute: "function f(...$all) { return $all['net'] + $all['fee']; } $values['b'] = f(...$values);"}
      - {key: c, compute: "function f(...$all) { return $all['v']['tip']; } $values['c'] = f(...['v' => $values]);"}
      - {key: net}
      - {key: vat, compute: "$values['vat'] = $values['net'] * 0.19;"}
      - {key: fee, compute: "$values['fee'] = 5;"}
      - {key: tip, compute: "$values['tip'] = 7;"}
  values: {net: '100'}
  stored: {a: '119', b: '105', c: '7'}
- name: asking whether a field has passed a filter reads it
  form:
    values: plain
    fields:
      - {key: taxed, compute: "$values['taxed'] = array_key_exists('vat', array_filter($values)) ? 'yes' : 'no';"}
      - {key: vat, compute: "$values['vat'] = 19;"}
  values: {}
  stored: {taxed: 'yes'}
