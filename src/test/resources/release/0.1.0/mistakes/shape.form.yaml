fields:
  - {key: a, repeat: true}
