format: 1
title: {en: Propped cantilever, es: Viga empotrada y apuntalada}
statement:
  en: >-
    A uniform beam {{ L }} long is fixed at A, and rests on a roller at B, {{ a }} from A. Its load
    grows steadily from nothing at A to {{ w_0 }} at the free end. Measure $x$ from A.
  es: >-
    Una viga uniforme de {{ L }} está empotrada en A y descansa en un rodillo en B, a {{ a }} de A.
    Su carga crece linealmente desde cero en A hasta {{ w_0 }} en el extremo libre. Mida $x$ desde A.
given:
  L: {from: 8, to: 12, by: 0.5, unit: m}
  a: {from: 4, to: 6, by: 0.5, unit: m}
  w_0: {from: 1, to: 6, by: 0.5, unit: kN/m}
unknown:
  x: {from: 0, to: a, unit: m}
require:
  - a <= 0.55 * L
figure:
  - beam: {to: L}
  - wall: {at: 0, label: A}
  - support: {at: a, kind: roller, label: B}
  - distributed: {to: L, value: [0, w_0], show: w_0}
  - dimension: {to: a}
  - dimension: {to: L}
parts:
  - ask:
      en: Find the reactions. Take forces upwards and moments anticlockwise as positive.
      es: Calcule las reacciones, con las fuerzas positivas hacia arriba y los momentos en sentido antihorario.
    steps:
      W:
        formula: w_0 * L / 2
        unit: kN
        label: {en: Whole load, es: Carga total}
        mistakes:
          uniform:
            formula: 2 * W
            says: {en: The load is a triangle., es: La carga es un triángulo.}
      reactions:
        explain:
          en: >-
            The forces balance, and so do the moments about A. B stays on the tangent at A, so the
            bending moment $M$ has no first moment about B.
          es: >-
            Hay equilibrio de fuerzas y de momentos respecto de A. B queda sobre la tangente en A,
            así que el momento estático del diagrama de $M$ respecto de B es nulo.
        solve:
          - R_A + R_B == W
          - M_A + R_B * a == 2 * W * L / 3
          - integrate(M * (a - x), x, 0, a) == 0
        for:
          R_B: {unit: kN, points: 2}
          R_A: {unit: kN, points: 1}
          M_A: {unit: kN*m, points: 1}
  - ask:
      en: Find the bending moment $M(x)$ between A and B, with sagging as positive.
      es: Halle el momento flector $M(x)$ entre A y B, positivo si tracciona la fibra inferior.
    steps:
      M:
        formula: R_A * x - M_A - w_0 * x^3 / (6 * L)
        unit: kN*m
        points: 2
        explain:
          en: Take moments of all that is to the left of a cut at $x$.
          es: Se toman momentos de todo lo que queda a la izquierda de un corte en $x$.
        mistakes:
          wall:
            formula: M + 2 * M_A
            says:
              en: An anticlockwise moment at A makes the beam hog.
              es: Un momento antihorario en A tracciona la fibra superior.
        figure:
          - beam_diagrams:
              length: L
              forces: [{at: 0, value: R_A}, {at: a, value: R_B}]
              couples: [{at: 0, value: M_A}]
              spread: [{from: 0, to: L, value: [0, -w_0]}]
examples:
  original:
    given: {L: 10, a: 5, w_0: 2}
    expect: {R_B: 15.125, R_A: -5.125, M_A: -8.9583, M: -5.125*x + 8.958 - x^3/30}
