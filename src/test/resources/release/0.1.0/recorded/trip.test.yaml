form: ../forms/trip.form.json
cases:
  - name: recorded case 1
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    values:
      id: 7
      day: "3/4/2024"
      "extras[]": ["toll"]
      "legs[0][km]": "1,200.5"
      "legs[1][km]": "10"
      people: "2"
    expect:
      day: "2024-03-04"
      extras: ["toll"]
      legs: [{km: "1200.5", cost: "456.19"}, {km: "10", cost: "3.80"}]
      people: "2"
      share: "228.095"
      id: 7
    invalid: []
    warnings: "undefined variable $unit"
  - name: recorded case 2
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    values:
      day: "31.12.2024"
      legs: [{km: "2500"}, {km: "far"}]
      people: "1"
    expect:
      day: "31.12.2024"
      extras: []
      legs: [{km: "2500", cost: ""}, {km: "far", cost: ""}]
      people: "1"
      share: ""
    invalid: {day: "There is no such day. Enter a date such as 12/31/2024.", legs.1.km: "Enter a number such as 1,234.5, with a point before decimals.", legs.0.km: "Too far."}
  - name: recorded case 3
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    values:
      legs: [{km: 5}]
      people: 0
    expect:
      day: ""
      extras: []
      legs: [{km: "5", cost: "1.90"}]
      people: "0"
      share: ""
    invalid: {share: "This value could not be computed."}
    error: "division by zero"
  - name: recorded case 4
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    values:
      legs: [{km: 5}]
      people: 0
      share: "1.5"
    expect:
      day: ""
      extras: []
      legs: [{km: "5", cost: "1.90"}]
      people: "0"
      share: "1.5"
    invalid: []
