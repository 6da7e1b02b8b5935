format: 1
title: Cantilever truss
statement: >-
  The truss shown is pinned to a wall at A and E. It carries {{ P_C }} at C and {{ P_D }} at D.
  Take tension as positive.
given:
  a: {from: 2, to: 4, by: 0.5, unit: m}
  h: {from: 2, to: 4, by: 0.5, unit: m}
  P_C: {from: 20, to: 60, by: 2, unit: kN}
  P_D: {from: 20, to: 60, by: 2, unit: kN}
figure:
  - truss:
      joints: {A: [0, h], B: [a, h], C: [2 * a, 0], D: [a, 0], E: [0, 0]}
      bars: [AB, BC, CD, DE, BD, BE]
  - support: {at: A, side: left}
  - support: {at: E, side: left}
  - force: {at: C, show: P_C}
  - force: {at: D, end: tail, show: P_D}
  - dimension: {from: A, to: B, side: above, show: a}
  - dimension: {from: B, to: C, side: above, show: a}
  - dimension: {from: E, to: A, show: h}
parts:
  - ask: Find the force in each bar.
    steps:
      theta: {formula: atan(h / a), unit: deg, label: Slope of the diagonals}
      joints:
        explain: The forces balance at joints C, D and B.
        solve:
          - F_CB * sin(theta) == P_C
          - F_CD + F_CB * cos(theta) == 0
          - F_DB == P_D
          - F_DE == F_CD
          - F_DB + (F_CB + F_BE) * sin(theta) == 0
          - F_BA == (F_CB - F_BE) * cos(theta)
        for:
          F_CB: {unit: kN, points: 1}
          F_CD: {unit: kN, points: 1}
          F_DB: {unit: kN, points: 1}
          F_DE: {unit: kN, points: 1}
          F_BE: {unit: kN, points: 1}
          F_BA: {unit: kN, points: 1}
examples:
  original:
    given: {a: 3, h: 3, P_C: 40, P_D: 40}
    expect: {F_CB: 56.569, F_CD: -40, F_DB: 40, F_DE: -40, F_BE: -113.14, F_BA: 120}
