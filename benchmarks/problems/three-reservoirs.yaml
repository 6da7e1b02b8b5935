format: 1
title: Three reservoirs
statement: >-
  Pipes join three reservoirs, at levels of {{ z_1 }}, {{ z_2 }} and {{ z_3 }}, to one junction.
  Each loses a head of $K Q^2$, with $K$ of {{ K_1 }}, {{ K_2 }} and {{ K_3 }}. The first feeds the others.
given:
  z_1: {from: 130, to: 145, by: 0.5, unit: m}
  z_2: {from: 118, to: 124, by: 0.5, unit: m}
  z_3: {from: 105, to: 115, by: 0.5, unit: m}
  K_1: {from: 0.5, to: 1.5, by: 0.1, unit: s^2/m^5}
  K_2: {from: 20, to: 40, by: 1, unit: s^2/m^5}
  K_3: 8.168 s^2/m^5
parts:
  - ask: Find the head at the junction, and the flows.
    steps:
      flows:
        solve:
          - z_1 - H == K_1 * Q_1^2
          - H - z_2 == K_2 * Q_2^2
          - H - z_3 == K_3 * Q_3^2
          - Q_1 == Q_2 + Q_3
        for:
          H: {unit: m, from: z_2, to: z_1, points: 1, figures: 4}
          Q_1: {unit: m^3/s, from: 0, to: 10, points: 1}
          Q_2: {unit: m^3/s, from: 0, to: 10, points: 1}
          Q_3: {unit: m^3/s, from: 0, to: 10, points: 1}
