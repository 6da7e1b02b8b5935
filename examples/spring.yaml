format: 1
title: {en: Compression spring, es: Resorte de compresión}
statement:
  en: >-
    A spring of index {{ C }} is to deflect about {{ delta }} under {{ P }}. Its wire has
    $S_{ut} = {{ Sut }}$ and $G = {{ G }}$, and may take half of $S_{ut}$ in shear, with Wahl's
    factor. It has two dead coils, and gaps of {{ g }} at full load.
  es: >-
    Un resorte de índice {{ C }} debe acortarse unos {{ delta }} bajo {{ P }}. Su alambre tiene
    $S_{ut} = {{ Sut }}$ y $G = {{ G }}$, y admite en cortante la mitad de $S_{ut}$, con el factor de
    Wahl. Tiene dos espiras inactivas, y holguras de {{ g }} a plena carga.
functions:
  wahl:
    of: [C]
    formula: (4 * C - 1) / (4 * C - 4) + 0.615 / C
    valid: 3 <= C <= 16
given:
  C: {from: 5, to: 9, by: 0.5}
  delta: {from: 20, to: 60, by: 5, unit: mm}
  P: {from: 500, to: 2500, by: 50, unit: N}
  Sut: {from: 1000, to: 1300, by: 10, unit: MPa}
  G: 81370 MPa
  g: 1 mm
require:
  - 4 <= N <= 20
# The number of coils is an answer, so the sheet's spring always has seven.
figure:
  - coil_spring: {from: [0, 0], to: [0, 18], diameter: C, wire: 1, coils: 7}
  - ground: {from: [-C, 0], to: [C, 0]}
  - force: {at: [0, 18], show: P}
  - dimension: {from: [-C / 2, 0], to: [C / 2, 0], label: $D$}
  - dimension: {from: [C / 2, 0], to: [C / 2, 18], side: right, label: $L_0$}
parts:
  - ask:
      en: Find the wire's diameter, rounded up to whole millimetres, and the coil's mean diameter.
      es: Calcule el diámetro del alambre, redondeado al milímetro superior, y el diámetro medio.
    steps:
      K: {formula: wahl(C), points: 1, figures: 4, label: {en: Wahl's factor, es: Factor de Wahl}}
      d_min:
        formula: sqrt(8 * K * P * C / (pi * 0.5 * Sut))
        unit: mm
        points: 2
        explain:
          en: The shear stress is $8 K P C / (\pi d^2)$.
          es: El esfuerzo cortante es $8 K P C / (\pi d^2)$.
        mistakes:
          whole_strength:
            formula: d_min / sqrt(2)
            says: {en: Only half of the strength is allowed., es: Solo se admite la mitad de la resistencia.}
      d:
        formula: ceil(d_min, 1 [mm])
        unit: mm
        points: 1
      D: {formula: C * d, unit: mm, points: 1}
  - ask:
      en: Find the active coils, rounded up; all the coils; and the free length.
      es: Calcule las espiras activas, redondeadas hacia arriba; las espiras totales; y la longitud libre.
    steps:
      delta_1:
        formula: 8 * P * D^3 / (G * d^4)
        unit: mm
        symbol: \delta_1
        label: {en: Deflection of one coil, es: Deflexión de una espira}
      N: {formula: ceil(delta / delta_1), points: 2}
      N_t: {formula: N + 2, exact: true, points: 1}
      L_0:
        formula: N_t * d + (N_t - 1) * g + N * delta_1
        unit: mm
        points: 2
        explain:
          en: Add the solid length, the gaps and the deflection of the coils chosen.
          es: Se suman la longitud sólida, las holguras y la deflexión de las espiras elegidas.
        mistakes:
          no_gaps:
            formula: L_0 - (N_t - 1) * g
            says: {en: The gaps are missing., es: Faltan las holguras.}
examples:
  original:
    given: {C: 6, delta: 30, P: 1250, Sut: 1090}
    expect: {K: 1.2525, d_min: 6.6251, d: 7, D: 42, N: 8, N_t: 10, L_0: 109.34}
