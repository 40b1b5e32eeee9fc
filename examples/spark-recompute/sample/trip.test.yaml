form: trip.form.yaml
now: 2024-06-20T12:00:00Z
cases:
  - name: a kilometre is worth 0.38
    values: {day: "04.03.2024", km: "120", passengers: "2"}
    expect: {refund: 45.60, share: 22.80}

  - name: too long, and in the future
    values: {day: "21.06.2024", km: "1.000,5", passengers: "1"}
    invalid: [km, day]
