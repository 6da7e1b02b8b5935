format: 1
title: Tie rod
statement: A steel rod of diameter {{ d }} and yield strength {{ Sy }} is pulled by {{ F }}.
given:
  F: {from: 20, to: 60, by: 1, unit: kN}
  d: {one_of: [10, 12, 14, 16], unit: mm}
  Sy: 350 MPa
parts:
  - ask: Find the area of its section, and the stress.
    steps:
      A:
        formula: pi * d^2 / 4
        unit: mm^2
        points: 2
        mistakes:
          radius:
            formula: pi * d^2
            says: You used the diameter as the radius.
      sigma: {formula: F / A, unit: MPa, points: 3}
  - ask: Find the safety factor. Does the rod yield?
    steps:
      n: {formula: Sy / sigma, points: 4}
      yields:
        label: Does it yield?
        choose:
          "yes": {when: n < 1}
          "no": {when: n >= 1}
        points: 1
examples:
  original:
    given: {F: 45, d: 12}
    expect: {A: 113.1, sigma: 397.9, n: 0.8796, yields: "yes"}
