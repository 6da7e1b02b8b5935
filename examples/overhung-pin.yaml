format: 1
title: {en: Overhung pin, es: Pasador en voladizo}
statement:
  en: >-
    A pin of diameter {{ d }}, in {{ steel.name }} steel ($S_y = {{ steel.Sy }}$), carries {{ F }}
    at {{ L }} from its root.
  es: >-
    Un pasador de {{ d }} de diámetro, de acero {{ steel.name }} ($S_y = {{ steel.Sy }}$), soporta
    {{ F }} a {{ L }} de su base.
given:
  F: {from: 2, to: 6, by: 0.5, unit: kN}
  L: {one_of: [80, 100, 120], unit: mm}
  d: 25 mm
  steel: {table: steels}
require:
  - n > 0.5
figure:
  - shaft:
      segments:
        - {to: L, diameter: d}
  - wall: {at: 0}
  - force: {at: L, show: F}
  - diameter: {at: L / 2, show: d}
  - dimension: {to: L}
parts:
  - ask: {en: Find the largest bending stress., es: Calcule el esfuerzo máximo de flexión.}
    steps:
      M:
        formula: F * L
        unit: N*m
        points: 1
      sigma:
        formula: 32 * M / (pi * d^3)
        unit: MPa
        points: 2
        mistakes:
          polar-modulus:
            formula: sigma / 2
            says: {en: That is the modulus for torsion., es: Ese es el módulo de torsión.}
  - ask: {en: "Find the safety factor. Does the pin yield?", es: "Calcule el factor de seguridad. ¿Fluye el pasador?"}
    steps:
      n:
        formula: steel.Sy / sigma
        points: 0.5
      yields:
        label: {en: "Does it yield?", es: "¿Fluye?"}
        choose:
          "yes":
            when: n < 1
          "no":
            when: n >= 1
        points: 0.5
examples:
  original:
    given: {F: 4, L: 100, steel: 1045 CD}
    expect: {M: 400, sigma: 260.8}
