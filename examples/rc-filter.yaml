format: 1
title: {en: RC low-pass filter, es: Filtro RC pasabajos}
statement:
  en: >-
    A sine wave of amplitude $V_i = {{ V_i }}$ and frequency {{ f }} drives the filter shown.
    Its output is not loaded.
  es: >-
    Una señal senoidal de amplitud $V_i = {{ V_i }}$ y frecuencia {{ f }} alimenta el filtro de la
    figura. Su salida no tiene carga.
given:
  R: {one_of: [2.2, 3.3, 4.7, 6.8, 10], unit: kohm}
  C: {one_of: [22, 33, 47, 68, 100], unit: nF}
  V_i: {from: 2, to: 12, by: 1, unit: V}
  f: {from: 1, to: 3, by: 0.25, unit: kHz}
require:
  - f > f_c
figure:
  - voltage_source: {from: [0, 0], to: [0, 1], kind: ac, label: $V_i$}
  - resistor: {from: [0, 1], to: [1.5, 1], show: R}
  - capacitor: {from: [1.5, 1], to: [1.5, 0], show: C}
  - wire: {through: [[1.5, 1], [3, 1]]}
  - wire: {through: [[0, 0], [3, 0]]}
  - measure: {from: [3, 0.1], to: [3, 0.9], label: $V_o$}
parts:
  - ask:
      en: Find the time constant and the cut-off frequency.
      es: Calcule la constante de tiempo y la frecuencia de corte.
    steps:
      tau:
        formula: R * C
        unit: ms
        points: 1
      f_c:
        formula: 1 / (2 * pi * tau)
        unit: Hz
        points: 1
        mistakes:
          angular:
            formula: 1 / tau
            says: {en: That is the angular frequency., es: Esa es la frecuencia angular.}
  - ask: {en: Find the amplitude of the output., es: Calcule la amplitud de la salida.}
    steps:
      G:
        formula: 1 / sqrt(1 + (f / f_c)^2)
        label: {en: Gain, es: Ganancia}
      V_o:
        formula: G * V_i
        unit: V
        points: 2
examples:
  original:
    given: {R: 4.7, C: 47, V_i: 5, f: 2}
    expect: {tau: 0.2209, f_c: 720.5, V_o: 1.695}
