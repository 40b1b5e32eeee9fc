macro: ../macros/share.macro
cases:
  - name: recorded case 1
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    values:
      name: ["Zoë"]
      exact: 12345678901234567.89
      people: ["0"]
    error: "division by zero"
