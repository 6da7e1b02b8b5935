format: 1
title: Size of a shaft
statement: >-
  A round cantilever {{ L }} long carries {{ P }} at its tip. Its steel has $S_y = {{ Sy }}$ and
  $E = {{ E }}$.
given:
  L: {from: 300, to: 900, by: 25, unit: mm}
  P: {from: 1, to: 6, by: 0.25, unit: kN}
  Sy: {from: 250, to: 550, by: 10, unit: MPa}
  E: 207 GPa
parts:
  - ask: Choose a diameter with a safety factor of 2 to 4. Find that factor, and the tip's deflection.
    steps:
      M: {formula: P * L, unit: N*m, points: 1}
      d:
        formula: ceil((64 * M / (pi * Sy))^(1/3), 1 [mm])
        accept: 2 <= n <= 4
        unit: mm
        points: 1
      n: {formula: pi * d^3 * Sy / (32 * M), points: 1}
      U: {formula: 32 * P^2 * L^3 / (3 * pi * E * d^4), unit: J, label: Strain energy}
      y:
        formula: diff(U, P)
        unit: mm
        points: 1
  - ask: Tick what is true of your shaft.
    steps:
      facts:
        tick:
          stiff: {label: It deflects under 1/150 of its length, when: y < L / 150}
          slender: {label: It is over 12 diameters long, when: L > 12 * d}
          bends: {label: It is in bending, correct: true}
          twists: {label: It is in torsion, correct: false}
        points: 1
