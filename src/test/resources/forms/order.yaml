- name: a function that is handed all values
  form:
    values: plain
    fields:
      - {key: net, type: number}
      - {key: total, compute: "function gross($v) { return $v['net'] + $v['vat']; } $values['total'] = gross($values);"}
      - {key: vat, compute: "$values['vat'] = $values['net'] * 0.19;"}
  values: {net: '100'}
  stored: {total: '119'}
- name: fields that all use one function, which is told the key
  form:
    fields:
      - {key: net, type: number}
      - {key: total, compute: "function of($v, $k) { return $v[$k][0]; } $values['total'][0] = of($values, 'net') + of($values, 'vat');"}
      - {key: vat, compute: "function of($v, $k) { return $v[$k][0]; } $values['vat'][0] = of($values, 'net') * 0.19;"}
  values: {net: '100'}
  stored: {total: ['119']}
- name: a function that sets the field through a reference
  form:
    values: plain
    fields:
      - {key: a, compute: "function fill(&$v) { $v['a'] = $v['b'] + 1; } fill($values);"}
      - {key: b, compute: "function fill(&$v) { $v['b'] = 5; } fill($values);"}
  values: {}
  stored: {a: '6'}
- name: a function that is handed its own row
  form:
    values: plain
    fields:
      - key: l
        repeat: true
        fields:
          - {key: gross, compute: "$of = fn($line) => $line['net'] * 2; $values['l'][$row]['gross'] = $of($values['l'][$row]);"}
          - {key: net, compute: "$of = fn($line) => $line['n'] + 1; $values['l'][$row]['net'] = $of($values['l'][$row]);"}
          - {key: n}
  values: {l: [{n: '1'}, {n: '2'}]}
  stored: {l: [{gross: '4', net: '2', n: '1'}, {gross: '6', net: '3', n: '2'}]}
- name: a key in one fieldset is not its namesake in another
  form:
    values: plain
    fields:
      - {key: total, compute: "function f($v) { return $v['g']['tax']; } $values['total'] = f($values) + 1;"}
      - key: g
        fields:
          - {key: tax, compute: "function f($v) { return $v['g']['total']; } $values['g']['tax'] = f($values) + 1;"}
          - {key: total, compute: "$values['g']['total'] = 1;"}
  values: {}
  stored: {total: '3'}
- name: keys that are put together
  form:
    values: plain
    fields:
      - {key: total, compute: "$t = 0; foreach ([7, 19] as $r) { $t += $values[\"vat_$r\"]; } $values['total'] = $t;"}
      - {key: vat_7, compute: "$r = 7; $values['vat_7'] = $values['net_' . $r] * $r / 100;"}
      - {key: vat_19, compute: "$r = 19; $values['vat_19'] = $values['net_' . $r] * $r / 100;"}
      - {key: net_7, compute: "$values['net_7'] = 100;"}
      - {key: net_19}
  values: {net_19: '200'}
  stored: {total: '45'}
- name: a key that was posted
  form:
    values: plain
    fields:
      - {key: plan}
      - {key: price, compute: "$values['price'] = $values[$values['plan']];"}
      - {key: twice, compute: "$values['twice'] = 2 * $values['price'];"}
      - {key: gold, compute: "function f($v) { return $v['base'] * 3; } $values['gold'] = f($values);"}
      - {key: base, compute: "$values['base'] = 10;"}
  values: {plan: gold}
  stored: {price: '30', twice: '60'}
- name: a loop that chooses fields by their keys
  form:
    values: plain
    fields:
      - {key: fees, compute: "$t = 0; foreach ($values as $k => $v) { if (str_starts_with($k, 'fee_')) { $t += $v; } } $values['fees'] = $t;"}
      - {key: fee_a, compute: "$values['fee_a'] = 2;"}
  values: {}
  stored: {fees: '2'}
- name: a loop that looks for a key, or looks it up
  form:
    values: plain
    fields:
      - {key: a, compute: "foreach ($values as $k => $v) { if ($k === 'x') { $values['a'] = $v; } }"}
      - {key: b, compute: "$w = ['y' => 2]; $t = 0; foreach ($values as $k => $v) { $t += ($w[$k] ?? 0) * (int) $v; } $values['b'] = $t;"}
      - {key: x, compute: "$values['x'] = 2;"}
      - {key: y, compute: "$values['y'] = 3;"}
  values: {}
  stored: {a: '2', b: '6'}
- name: builtins that choose by key
  form:
    values: plain
    fields:
      - {key: a, compute: "$values['a'] = sum(array_intersect_key($values, array_flip(['x'])));"}
      - {key: text, compute: "$values['text'] = strtr('(x)', $values);"}
      - {key: x, compute: "$values['x'] = 2;"}
  values: {}
  stored: {a: '2', text: (2)}
- name: a loop that leaves fields out by name keeps the order of the form
  form:
    values: plain
    fields:
      - {key: n}
      - {key: a, compute: "$t = 0; foreach ($values as $k => $v) { if ($k != 'a' && $k != 'b') { $t += $v; } } $values['a'] = $t;"}
      - {key: b, compute: "$t = 0; foreach ($values as $k => $v) { if ($k != 'b') { $t += $v; } } $values['b'] = $t;"}
  values: {n: '1'}
  stored: {a: '1', b: '2'}
- name: a subtotal of its own fieldset sees the fields before it
  form:
    values: plain
    fields:
      - key: g
        fields:
          - {key: a, compute: "$values['g']['a'] = 1;"}
          - {key: sub, compute: "$values['g']['sub'] = sum($values['g']);"}
          - {key: z, compute: "$values['g']['z'] = 100;"}
  values: {}
  stored: {g: {a: '1', sub: '1', z: '100'}}
- name: a ring that runs through a function loads, and spoils no field outside it
  form:
    values: plain
    fields:
      - {key: shown, compute: "function f($v) { return $v['b']; } $values['shown'] = f($values);"}
      - {key: a, compute: "function f($v) { return $v['b'] ?: 1; } $values['a'] = f($values);"}
      - {key: b, compute: "function f($v) { return $v['a'] + 1; } $values['b'] = f($values);"}
  values: {}
  stored: {shown: '2', a: '1', b: '2'}
- name: a field stays blank if one fails that its function reads
  form:
    values: plain
    fields:
      - {key: a, compute: "function f($v) { return $v['b']; } $values['a'] = 'is ' . f($values);"}
      - {key: b, compute: "$values['b'] = INF;"}
  values: {}
  stored: {a: ''}
  invalid: [b]
