format: 1
title: Three forces
statement: >-
  Three forces act on a ring, as shown. Their resultant is $3 F_2$, along $x$.
given:
  F_1: {from: 500, to: 750, by: 10, unit: N}
  F_2: {from: 300, to: 500, by: 10, unit: N}
require:
  - 1.3 * F_2 < F_1 < 1.85 * F_2
figure:
  - axes: {length: 4.5}
  - force: {at: [0, 0], along: [3, 2.5], length: 4, show: F_1}
  - force: {at: [0, 0], direction: right, length: 3, show: F_2}
  - force: {at: [0, 0], along: [4, -3], length: 4, label: $F_3$}
  - angle: {at: [0, 0], from: '90 [deg]', to: 'atan(2.5 / 3)', label: $\theta$}
  - line: {through: [[1.2, -0.9], [1.2, -1.8]], style: thin, label: '3'}
  - line: {through: [[1.2, -1.8], [2.4, -1.8]], style: thin, label: '4'}
parts:
  - ask: Two values of $F_3$ will do. Find the smaller, and its angle $\theta$.
    steps:
      components:
        solve:
          - F_1 * sin(theta) + F_2 + 0.8 * F_3 == 3 * F_2
          - F_1 * cos(theta) - 0.6 * F_3 == 0
        for:
          F_3: {unit: N, from: 0, to: 4 * F_2, points: 1}
          theta: {unit: deg, from: 0, to: 90, points: 1}
examples:
  original:
    given: {F_1: 650, F_2: 400}
    expect: {F_3: 201.71, theta: 79.269}
