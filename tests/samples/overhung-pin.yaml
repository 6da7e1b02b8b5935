format: 1
title: {en: Overhung pin, es: Pasador en voladizo}   # any text: one string, or one per language
statement: >-
  A pin of diameter {{ d }} in {{ steel.name }} ($S_y$ = {{ steel.Sy }}) carries {{ F }} at {{ L }} from its root.
given:
  F: {from: 2, to: 6, by: 0.5, unit: kN}
  L: {one_of: [80, 100, 120], unit: mm}
  d: {value: 25, unit: mm}
  steel: {table: steels}                             # draws one row
require:
  - n > 0.5
parts:
  - ask: Find the largest bending stress.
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
            formula: 16 * M / (pi * d^3)
            says: That is the modulus for torsion.
  - ask: Does the pin yield?
    steps:
      n:
        formula: steel.Sy / sigma
      yields:
        choose:
          "yes":
            when: n < 1
          "no":
            when: n >= 1
        points: 1
examples:
  original:
    given: {F: 4, L: 100, steel: 1045 CD}
    readings: {}                                     # pins steps that were read from a chart
    expect: {M: 400, sigma: 260.8}
