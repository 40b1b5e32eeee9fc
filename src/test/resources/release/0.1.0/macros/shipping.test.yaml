macro: shipping.macro
cases:
  - name: each started kilogram is paid for
    values: {subtotal: ["32.50"], weight: ["2.2"]}
    expect: {shipping.0: 9.40}

  - name: just below 50 it is not free
    values: {subtotal: ["49.99"], weight: ["1"]}
    expect: {shipping.0: 6.40}

  - name: from 50 it is free
    values: {subtotal: ["50"], weight: ["30"]}
    expect: {shipping.0: 0}

  - name: a weight with its unit is refused
    values: {subtotal: ["10"], weight: ["2 kg"]}
    error: must be of type
