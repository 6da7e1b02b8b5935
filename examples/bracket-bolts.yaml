format: 1
title: {en: Bolts of a bracket, es: Pernos de una ménsula}
statement:
  en: >-
    A bracket is held to a wall by three rows of two bolts, at {{ l_1 }}, {{ l_2 }} and {{ l_3 }}
    from the edge that it would tilt about. It carries {{ P }} at {{ e }} from the wall. The bolts
    may take {{ sigma_a }} in tension.
  es: >-
    Una ménsula se fija a un muro con tres filas de dos pernos, a {{ l_1 }}, {{ l_2 }} y {{ l_3 }}
    del borde sobre el que volcaría. Soporta {{ P }} a {{ e }} del muro. Los pernos admiten
    {{ sigma_a }} en tracción.
tables:
  bolts:
    title: {en: Stress areas of metric bolts, es: Áreas resistentes de pernos métricos}
    rows: |
      name, A_t [mm^2]
      M10, 58
      M12, 84.3
      M16, 157
      M20, 245
      M24, 353
given:
  P: {from: 20, to: 80, by: 5, unit: kN}
  e: {from: 200, to: 350, by: 25, unit: mm}
  l_3: {one_of: [80, 100, 120], unit: mm}
  l_2: {formula: 2 * l_3, unit: mm}
  l_1: {formula: 3 * l_3, unit: mm}
  sigma_a: {one_of: [80, 100, 120], unit: MPa}
figure:
  - plate: {corners: [[-0.12 * l_1, -0.1 * l_1], [0, 1.25 * l_1]], hatch: rising}
  - plate: {corners: [[0, 0], [0.07 * l_1, 0], [0.07 * l_1, 0.2 * l_1], [1.1 * e, l_1], [1.1 * e, 1.15 * l_1], [0, 1.15 * l_1]]}
  - plate: {corners: [[0, 0], [0.07 * l_1, 1.15 * l_1]]}
  - bolt: {from: [0.07 * l_1, l_1], to: [-0.12 * l_1, l_1]}
  - bolt: {from: [0.07 * l_1, l_2], to: [-0.12 * l_1, l_2]}
  - bolt: {from: [0.07 * l_1, l_3], to: [-0.12 * l_1, l_3]}
  - force: {at: [e, 1.15 * l_1], show: P}
  - dimension: {from: [0, 0], to: [e, 1.15 * l_1], side: below, show: e}
  - dimension: {from: [0, 0], to: [0, l_3], show: l_3}
  - dimension: {from: [0, 0], to: [0, l_2], show: l_2}
  - dimension: {from: [0, 0], to: [0, l_1], show: l_1}
parts:
  - ask:
      en: Find the largest force in a bolt, and the area that it needs.
      es: Calcule la mayor fuerza en un perno y el área que necesita.
    steps:
      P_1:
        formula: P * e * l_1 / (2 * (l_1^2 + l_2^2 + l_3^2))
        unit: kN
        points: 3
        explain:
          en: Each bolt's force is proportional to its distance from the edge. Their moments balance the load's.
          es: La fuerza de cada perno es proporcional a su distancia al borde. Sus momentos equilibran el de la carga.
        mistakes:
          one_bolt:
            formula: 2 * P_1
            says: {en: Each row has two bolts., es: Cada fila tiene dos pernos.}
      A: {formula: P_1 / sigma_a, unit: mm^2, points: 1}
  - ask:
      en: Choose the smallest bolt that will do, and find its stress.
      es: Elija el menor perno que sirva y calcule su esfuerzo.
    steps:
      bolt:
        pick: bolts
        where: bolt.A_t >= A
        label: {en: Bolt, es: Perno}
        points: 1
      sigma: {formula: P_1 / bolt.A_t, unit: MPa, points: 1}
examples:
  original:
    given: {P: 50, e: 250, l_3: 100, sigma_a: 100}
    expect: {P_1: 13.393, A: 133.93, bolt: M16}
