format: 1
title: Compression spring
statement: >-
  A spring of index {{ C }} is to deflect about {{ delta }} under {{ P }}. Its wire has
  $S_{ut} = {{ Sut }}$ and $G = {{ G }}$, and may take half of $S_{ut}$ in shear, with Wahl's
  factor. It has two dead coils, and gaps of {{ g }} at full load.
functions:
  wahl:
    of: [C]
    formula: (4 * C - 1) / (4 * C - 4) + 0.615 / C
    valid: 3 <= C <= 16
given:
  C: {one_of: [5, 6, 7, 8]}
  delta: {from: 20, to: 45, by: 5, unit: mm}
  P: {from: 800, to: 2000, by: 50, unit: N}
  Sut: {from: 1000, to: 1300, by: 10, unit: MPa}
  G: 81370 MPa
  g: 1 mm
parts:
  - ask: Find the diameters, with the wire in whole millimetres.
    steps:
      K: {formula: wahl(C), points: 1}
      d_min: {formula: sqrt(8 * K * P * C / (pi * 0.5 * Sut)), unit: mm, points: 1}
      d:
        formula: ceil(d_min, 1 [mm])
        unit: mm
        points: 1
      D: {formula: C * d, unit: mm, points: 1}
  - ask: Find the active coils, rounded up; all the coils; and the free length.
    steps:
      N: {formula: ceil(delta * G * d^4 / (8 * P * D^3)), points: 1}
      N_t: {formula: N + 2, exact: true, points: 1}
      L_0:
        formula: N_t * d + (N_t - 1) * g + 8 * P * D^3 * N / (G * d^4)
        unit: mm
        points: 1
examples:
  original:
    given: {C: 6, delta: 30, P: 1250, Sut: 1090}
    expect: {K: 1.2525, d_min: 6.6251, d: 7, D: 42, N: 8, N_t: 10, L_0: 109.34}
