# A travel claim. The stored ones were computed at 0.30 a kilometre; the rate is now 0.38.
locale: de-DE
values: plain
fields:
  - {key: traveller}
  - {key: day, type: date}
  - {key: km, type: number}
  - {key: passengers, type: number}
  - key: refund
    type: number
    decimals: 2
    compute: |
      $values['refund'] = $values['km'] * 0.38;
  - key: share
    type: number
    decimals: 2
    compute: |
      $values['share'] = $values['refund'] / $values['passengers'];
rules:
  - fields: [km]
    message: A trip is at most 1000 km.
    validate: |
      if ($values['km'] > 1000) {
          $values['km'] = false;
      }
  - fields: [day]
    message: The trip must not lie in the future.
    validate: |
      if ($values['day'] > date('Y-m-d')) {
          $values['day'] = false;
      }
