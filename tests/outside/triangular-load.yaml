format: 1
title: Triangular load
statement: >-
  The load on a cantilever {{ L }} long grows steadily from nothing at the wall to {{ w_0 }} at
  the tip.
given:
  L: {from: 2, to: 8, by: 0.5, unit: m}
  w_0: {from: 10, to: 60, by: 1, unit: N/m}
unknown:
  x: {from: 0, to: L, unit: m}
figure:
  - beam: {to: L}
  - wall: {at: 0}
  - distributed: {to: L, value: [0, w_0], show: w_0}
  - dimension: {to: L}
parts:
  - ask: Find the resultant, and its distance from the wall.
    steps:
      w: {formula: w_0 * x / L, unit: N/m}
      F_R:
        formula: integrate(w, x, 0, L)
        unit: N
        points: 1
      x_bar:
        formula: integrate(x * w, x, 0, L) / F_R
        unit: m
        points: 1
examples:
  original:
    given: {L: 4, w_0: 15}
    expect: {F_R: 30, x_bar: 2.6667}
