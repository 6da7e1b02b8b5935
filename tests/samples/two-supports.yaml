format: 1
title: Beam on two supports
statement: >-
  A round beam of diameter {{ d }} spans {{ L }}, and carries {{ P }} at {{ a }} from its left end.
given: {P: 12 kN, L: 1 m, a: 0.25 m, b: 0.1 m, d: 50 mm}
parts:
  - ask: Find the reactions, and the bending stresses under the load and at {{ b }} from the left.
    steps:
      R_A: {formula: P * (L - a) / L, unit: kN, points: 1}
      R_B: {formula: P * a / L, unit: kN, points: 1}
      W: {formula: pi * d^3 / 32, unit: mm^3}
      sigma_1: {formula: R_A * a / W, unit: MPa, points: 1, mistakes: {torsion: sigma_1 / 2}}
      sigma_2: {formula: R_A * b / W, unit: MPa, points: 1, mistakes: {torsion: sigma_2 / 2}}
