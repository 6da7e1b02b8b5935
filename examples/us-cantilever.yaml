format: 1
title: {en: Cantilever in US units, es: Voladizo en unidades inglesas}
statement:
  en: >-
    A round steel bar ($E = {{ E }}$, $S_y = {{ S_y }}$) is built into a wall and loaded as shown.
  es: >-
    Una barra redonda de acero ($E = {{ E }}$, $S_y = {{ S_y }}$) está empotrada y cargada como
    muestra la figura.
given:
  F: {from: 150, to: 400, by: 10, unit: lbf}
  L: {from: 8, to: 16, by: 1, unit: in}
  d: {one_of: [1, 1.125, 1.25, 1.5], unit: in}
  E: 30000 kpsi
  S_y: {one_of: [54, 60, 71], unit: kpsi}
require:
  - n > 1.2
figure:
  - shaft:
      segments:
        - {to: L, diameter: d}
  - wall: {at: 0}
  - force: {at: L, show: F}
  - diameter: {at: L / 2, show: d}
  - dimension: {to: L}
parts:
  - ask:
      en: Find the largest moment, the bending stress and the factor of safety against yielding.
      es: Calcule el momento máximo, el esfuerzo de flexión y el factor de seguridad a la fluencia.
    steps:
      M:
        formula: F * L
        unit: lbf*in
        points: 1
      sigma:
        formula: 32 * M / (pi * d^3)
        unit: kpsi
        points: 1
      n:
        formula: S_y / sigma
        points: 1
  - ask: {en: Find the deflection of the free end., es: Calcule la flecha del extremo libre.}
    steps:
      I:
        formula: pi * d^4 / 64
        unit: in^4
      y:
        formula: F * L^3 / (3 * E * I)
        unit: in
        points: 1
examples:
  original:
    given: {F: 250, L: 12, d: 1, S_y: 60}
    expect: {M: 3000, sigma: 30.56, n: 1.963, I: 0.04909, y: 0.09778}
