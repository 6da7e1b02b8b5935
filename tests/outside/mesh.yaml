format: 1
title: Three meshes
statement: Two sources drive the ladder shown.
given:
  R_1: {from: 4, to: 10, by: 1, unit: ohm}
  R_2: {from: 1, to: 5, by: 1, unit: ohm}
  R_3: {from: 2, to: 8, by: 1, unit: ohm}
  R_4: {from: 3, to: 8, by: 1, unit: ohm}
  R_5: {from: 3, to: 8, by: 1, unit: ohm}
  V_1: {from: 30, to: 80, by: 5, unit: V}
  V_2: {from: 6, to: 24, by: 2, unit: V}
figure:
  - voltage_source: {from: [0, 0], to: [0, 2], show: V_1}
  - resistor: {from: [0, 2], to: [3, 2], show: R_1}
  - resistor: {from: [3, 2], to: [6, 2], show: R_2}
  - resistor: {from: [6, 2], to: [9, 2], show: R_3}
  - resistor: {from: [3, 0], to: [3, 2], show: R_4}
  - resistor: {from: [6, 0], to: [6, 2], show: R_5}
  - voltage_source: {from: [9, 2], to: [9, 0], show: V_2}
  - wire: {through: [[0, 0], [9, 0]]}
  - mesh_current: {at: [2, 1], label: $I_1$}
  - mesh_current: {at: [5.2, 1], label: $I_2$}
  - mesh_current: {at: [8.1, 1], label: $I_3$}
parts:
  - ask: Find the mesh currents.
    steps:
      meshes:
        explain: The voltages round each mesh add up to nothing.
        solve:
          - (R_1 + R_4) * I_1 - R_4 * I_2 == V_1
          - -R_4 * I_1 + (R_2 + R_4 + R_5) * I_2 - R_5 * I_3 == 0
          - -R_5 * I_2 + (R_3 + R_5) * I_3 == V_2
        for:
          I_1: {unit: A, points: 1}
          I_2: {unit: A, points: 1}
          I_3: {unit: A, points: 1}
examples:
  original:
    given: {R_1: 6, R_2: 1, R_3: 4, R_4: 4, R_5: 4, V_1: 50, V_2: 10}
    expect: {I_1: 6.8519, I_2: 4.6296, I_3: 3.5648}
