format: 1
title: Damped vibration
statement: >-
  A cart of {{ m }} is held by a spring of {{ k }} and a damper of {{ c }}. It leaves $x = 0$ at
  {{ v_0 }}.
given:
  m: {from: 4, to: 12, by: 1, unit: kg}
  k: {from: 20, to: 90, by: 5, unit: N/m}
  c: {from: 4, to: 16, by: 1, unit: N*s/m}
  v_0: {from: 0.6, to: 2, by: 0.1, unit: m/s}
unknown:
  t: {from: 0, to: 3, unit: s}
require:
  - 0.2 < zeta < 0.7
figure:
  - ground: {from: [0, 1.2], to: [0, -1]}
  - ground: {from: [0, -1], to: [6, -1]}
  - mass: {at: [4.2, 0], width: 2, kind: cart, show: m}
  - spring: {from: [0, 0.6], to: [4.2, 0.6], show: k}
  - damper: {from: [0, -0.5], to: [4.2, -0.5], show: c}
  - arrow: {from: [4.2, 1.3], to: [5.2, 1.3], kind: thin, label: $x$}
parts:
  - ask: Find the natural frequency, the damping ratio and the damped frequency.
    steps:
      omega_n: {formula: sqrt(k / m), unit: rad/s, points: 1}
      zeta: {formula: c / (2 * m * omega_n), points: 1}
      omega_d: {formula: omega_n * sqrt(1 - zeta^2), unit: rad/s, points: 1}
  - ask: Find $x(t)$.
    steps:
      x: {formula: v_0 / omega_d * exp(-zeta * omega_n * t) * sin(omega_d * t), unit: m, points: 2}
examples:
  original:
    given: {m: 7, k: 30, c: 6, v_0: 1.2}
    expect:
      omega_n: 2.0702
      zeta: 0.20702
      omega_d: 2.0253
      x: 0.592 e^(-0.429 t) sin(2.03 t)
