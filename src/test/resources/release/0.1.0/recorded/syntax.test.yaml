macro: ../macros/syntax.macro
cases:
  - name: recorded case 1
    now: 2026-03-01T12:00:00Z
    zone: Europe/Berlin
    values: {}
    expect:
      out: {"null": null, bool: true, int: 31, float: 1500.0, bytes: "ff", text: "Büro 6 1and 1$raw", arithmetic: [3, 8, 15, 4, 1, 4], comparison: [true, true, true, false, true, true, false, false, -1], logic: [false, true, true, "none", 3, 1], casts: [4, 1.0, "2", false, [1], null], tests: [true, true, 9223372036854775807, 3], kept: "small", calls: [[8, 3, 4], 5, 1, 5]}
    invalid: ["out.comparison.3", "out.comparison.6", "out.comparison.7", "out.logic", "out.casts.3"]
    returned: "11!"
    output: "Before the tag. two\n11!"
