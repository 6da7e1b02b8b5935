format: 1
title: Brayton cycle
statement: >-
  An ideal Brayton cycle takes in {{ V }} of air at {{ p_1 }} and {{ T_1 }}, where
  $h = {{ h_1 }}$ and $p_r = {{ pr_1 }}$. Its pressure ratio is {{ r }}. At the turbine's inlet,
  $h = {{ h_3 }}$ and $p_r = {{ pr_3 }}$. Take $R = {{ R }}$.
tables:
  air: |
    p_r, h [kJ/kg]
    8.411, 503.02
    9.684, 523.63
    11.10, 544.35
    12.66, 565.17
    14.38, 586.04
    16.28, 607.02
    18.36, 628.07
    20.64, 649.22
    32.02, 734.82
    35.50, 756.44
    39.27, 778.18
    43.35, 800.03
    47.75, 821.95
    52.59, 843.98
    57.60, 866.08
    63.09, 888.27
    68.98, 910.56
    75.29, 932.93
given:
  V: {from: 3, to: 8, by: 0.5, unit: m^3/s}
  r: {from: 6.5, to: 14, by: 0.25}
  p_1: {from: 90, to: 105, by: 5, unit: kPa}
  T_1: 300 K
  h_1: 300.19 kJ/kg
  pr_1: {value: 1.386, symbol: 'p_{r1}'}
  h_3: 1515.42 kJ/kg
  pr_3: {value: 450.5, symbol: 'p_{r3}'}
  R: 0.287 kJ/(kg*K)
parts:
  - ask: Find the enthalpies after the compressor and after the turbine.
    steps:
      h_2: {formula: 'interpolate(r * pr_1, air.p_r, air.h)', unit: kJ/kg, points: 1}
      h_4: {formula: 'interpolate(pr_3 / r, air.p_r, air.h)', unit: kJ/kg, points: 1}
  - ask: Find the efficiency, the back work ratio and the power.
    steps:
      w: {formula: (h_3 - h_4) - (h_2 - h_1), unit: kJ/kg}
      eta: {formula: w / (h_3 - h_2), unit: '%', points: 1}
      bwr: {formula: (h_2 - h_1) / (h_3 - h_4), points: 1}
      W_dot: {formula: p_1 * V / (R * T_1) * w, unit: kW, symbol: '\dot W', points: 1}
examples:
  original:
    given: {V: 5, r: 10, p_1: 100}
    expect: {h_2: 579.73, h_4: 808.5, eta: 45.675, bwr: 0.39543, W_dot: 2481.9}
