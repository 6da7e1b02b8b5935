# To see it while you edit:  pauta preview problem.yaml
format: 1
title: Rod in tension
# {{ F }} prints each student's own value, with its unit.
statement: >-
  A round rod of diameter {{ d }} is pulled with a force of {{ F }}.
# The data. Each student gets one value of each.
given:
  F: {from: 10, to: 40, by: 0.5, unit: kN}
  d: {one_of: [16, 18, 20, 22, 25], unit: mm}
figure:
  - shaft:
      segments:
        - {to: 8 * d, diameter: d}
  - wall: {at: 0}
  - force: {at: 8 * d, direction: right, show: F}
  - diameter: {at: 4 * d, show: d}
parts:
  - ask: Find the area of its section, and the normal stress.
    # The solution. Units are converted for you, and a step with points gets an answer box.
    steps:
      A:
        formula: pi * d^2 / 4
        unit: mm^2
        points: 1
        # A slip that you expect, and what to tell the student who makes it.
        mistakes:
          diameter-as-radius:
            formula: pi * d^2
            says: That takes the diameter for the radius.
      sigma:
        formula: F / A
        unit: MPa
        points: 2
# One case worked out apart, which 'pauta check' compares with the formulas.
examples:
  original:
    given: {F: 25, d: 20}
    expect: {A: 314.2, sigma: 79.58}
