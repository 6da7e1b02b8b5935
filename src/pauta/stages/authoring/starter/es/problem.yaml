# Para verlo mientras lo edita:  pauta preview problem.yaml --language es
format: 1
title: Barra en tracción
# {{ F }} imprime el valor de cada estudiante, con su unidad.
statement: >-
  Se tira de una barra redonda de {{ d }} de diámetro con una fuerza de {{ F }}.
# Los datos. Cada estudiante recibe un valor de cada uno.
given:
  F: {from: 10, to: 40, by: 0.5, unit: kN}
  d: {one_of: [16, 18, 20, 22, 25], unit: mm}
figure:
  - shaft:
      segments:
        - {to: 8 * d, diameter: d}
  - wall: {at: 0}
  - force: {at: 8 * d, direction: right, show: F}
  - diameter: {at: 4 * d, show: d}
parts:
  - ask: Calcule el área de su sección y el esfuerzo normal.
    # La solución. Las unidades se convierten solas, y un paso con puntos tiene su casilla.
    steps:
      A:
        formula: pi * d^2 / 4
        unit: mm^2
        points: 1
        # Un error previsible, y qué decirle a quien lo cometa.
        mistakes:
          diametro-por-radio:
            formula: pi * d^2
            says: Eso toma el diámetro por el radio.
      sigma:
        formula: F / A
        unit: MPa
        points: 2
# Un caso resuelto aparte, que 'pauta check' compara con las fórmulas.
examples:
  original:
    given: {F: 25, d: 20}
    expect: {A: 314.2, sigma: 79.58}
