format: 1
title: Spur gears
statement: >-
  A pinion of {{ z_p }} teeth carries {{ P }} at {{ n_p }} to a gear at {{ n_g }}. The teeth may
  take {{ sigma_b }} in bending, with a service factor of {{ C_s }} and a safety factor of {{ n }}.
  The face is $10 m$ wide, $Y = \pi (0.154 - 0.912 / z)$, and $C_v = 3 / (3 + v)$ with $v$ in m/s.
tables:
  modules: |
    m [mm]
    2
    2.5
    3
    4
    5
    6
    8
given:
  z_p: {from: 18, to: 24, by: 1}
  P: {from: 2, to: 14, by: 1, unit: kW}
  n_g: {one_of: [200, 250, 300], unit: rpm}
  i: {one_of: [3, 4, 5]}
  n_p: {formula: i * n_g, unit: rpm}
  sigma_b: {from: 130, to: 200, by: 10, unit: MPa}
  C_s: 1.4
  n: 2
unknown:
  m: {from: 1, to: 10, unit: mm}
figure:
  - gear: {at: [0, 0], diameter: 1, turn: clockwise, show: [z_p, n_p]}
  - gear: {at: [(1 + i) / 2, 0], diameter: i, turn: anticlockwise, show: n_g}
  - dimension: {from: [0, 0], to: [(1 + i) / 2, 0], label: $a$}
parts:
  - ask: Find the least module, the standard one, the gear's teeth and the centre distance.
    steps:
      Y: {formula: pi * (0.154 - 0.912 / z_p), points: 1}
      v: {formula: pi * m * z_p * n_p, unit: m/s}
      C_v: 3 [m/s] / (3 [m/s] + v)
      m_min: {solve: 10 * m^2 * sigma_b * Y == n * C_s * P / (v * C_v), for: m, points: 2}
      m_std: {formula: 'next_size(m_min, modules.m)', unit: mm, points: 1}
      z_g: {formula: z_p * n_p / n_g, exact: true, points: 1}
      a: {formula: m_std * (z_p + z_g) / 2, unit: mm, points: 1}
examples:
  original:
    given: {z_p: 18, P: 6, n_g: 200, i: 4, sigma_b: 150}
    expect: {Y: 0.32463, m_min: 4.6253, m_std: 5, z_g: 72, a: 225}
