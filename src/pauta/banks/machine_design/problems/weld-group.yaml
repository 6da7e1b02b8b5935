format: 1
title: {en: Welded bracket in torsion, es: Ménsula soldada sometida a torsión}
topic: welds
difficulty: medium
minutes: 25
source:
  en: Bhandari, Design of Machine Elements, example 8.11
  es: Bhandari, Design of Machine Elements, ejemplo 8.11
statement:
  en: >-
    The plate in the figure is lapped on a column, and joined to it by three fillet welds of equal
    leg $h$: two vertical ones of length $d$, and one of length $b$ along the bottom. A static
    vertical force $F = {{ F }}$ acts in the plane of the welds, at a distance $a$ from the
    right-hand weld. Treat the welds as lines, with a throat of $0.707\,h$. The allowable shear
    stress on the throat is {{ tau_all }}.
  es: >-
    La placa de la figura se solapa sobre una columna y se une a ella con tres cordones de soldadura
    de filete de igual cateto $h$: dos verticales, de longitud $d$, y uno inferior, de longitud $b$.
    Una fuerza estática vertical $F = {{ F }}$ actúa en el plano de los cordones, a una distancia
    $a$ del cordón derecho. Trate los cordones como líneas, con una garganta de $0.707\,h$. El
    esfuerzo cortante admisible en la garganta es de {{ tau_all }}.

given:
  F: {from: 15, to: 50, by: 1, unit: kN}
  b: {from: 60, to: 150, by: 10, unit: mm}
  d: {from: 100, to: 200, by: 10, unit: mm}
  a: {from: 75, to: 250, by: 25, unit: mm}
  tau_all: {from: 50, to: 110, by: 5, unit: MPa, symbol: {en: '\tau_\text{all}', es: '\tau_\text{adm}'}}

require:
  - 3 [mm] <= h <= 15 [mm]

figure:
  - plate: {corners: [[-0.2 * d, -0.2 * d], [b + 0.2 * d, 1.65 * d]]}
  - line:
      through: [[0, 0], [b, 0], [b, 1.1 * d], [b + 1.15 * a, 1.25 * d], [b + 1.15 * a, 1.5 * d],
                [0, 1.5 * d]]
      fill: white
  - weld: {through: [[0, d], [0, 0], [b, 0], [b, d]]}
  - force: {at: [b + a, 1.5 * d], end: tip, show: F}
  - dimension: {from: [0, 0], to: [b, 0], side: below, show: b}
  - dimension: {from: [b, 0], to: [b + a, 1.5 * d], side: below, show: a}
  - dimension: {from: [0, 0], to: [0, d], side: left, show: d}

parts:
  - ask:
      en: >-
        Find the height $y_G$ of the welds' centroid G above the bottom weld, their polar second
        moment of area about G for a throat of unit width, $J_u$, and the magnitude of the moment of
        $F$ about G.
      es: >-
        Calcule la altura $y_G$ del centroide G de los cordones sobre el cordón inferior, su momento
        polar de inercia $J_u$ respecto a G por unidad de garganta y el valor absoluto del momento
        de $F$ respecto a G.
    points: 1.3
    steps:
      L:
        label: {en: Length of weld, es: Longitud de soldadura}
        explain: {en: All three welds carry load., es: Los tres cordones soportan carga.}
        formula: b + 2 * d
        unit: mm
      y_G:
        label: {en: Height of the centroid, es: Altura del centroide}
        explain:
          en: Each vertical weld has its centre at $d/2$. By symmetry, G is midway between them.
          es: Cada cordón vertical tiene su centro a $d/2$. Por simetría, G equidista de ambos.
        formula: 2 * d * (d / 2) / L
        unit: mm
        points: 0.3
      J_u:
        label: {en: Unit polar second moment, es: Momento polar unitario}
        explain:
          en: >-
            Each weld adds its own moment, and its length times the square of the distance from its
            centre to G.
          es: >-
            Cada cordón aporta su momento propio, más su longitud por el cuadrado de la distancia de
            su centro a G.
        formula: b^3 / 12 + b * y_G^2 + 2 * (d^3 / 12 + d * ((b / 2)^2 + (d / 2 - y_G)^2))
        also: (8 * d^3 + 6 * d * b^2 + b^3) / 12 - d^4 / (b + 2 * d)
        unit: mm^3
        points: 0.7
        mistakes:
          no-parallel-axis:
            formula: (b^3 + 2 * d^3) / 12
            says:
              en: Each weld's moment must be moved to G by the parallel-axis theorem.
              es: Falta trasladar a G el momento de cada cordón con el teorema de Steiner.
      M:
        label: {en: Moment about G, es: Momento respecto a G}
        explain:
          en: The arm runs from G to the line of the force.
          es: El brazo va de G a la línea de acción de la fuerza.
        formula: F * (a + b / 2)
        unit: N*m
        points: 0.3
        mistakes:
          arm-from-weld:
            formula: F * a
            says:
              en: The arm is measured from G, so it is $a + b/2$.
              es: El brazo se mide desde G, así que vale $a + b/2$.

  - ask:
      en: >-
        Find the resultant force per unit length $q$, from direct shear and torsion, at the most
        loaded point of the welds. Find the least leg $h_\min$, round it up to whole millimetres,
        and find the greatest shear stress with that leg.
      es: >-
        Calcule la fuerza resultante por unidad de longitud $q$, debida al cortante directo y a la
        torsión, en el punto más cargado de los cordones. Calcule el cateto mínimo $h_\min$,
        redondéelo hacia arriba a milímetros enteros y calcule el esfuerzo cortante máximo con ese
        cateto.
    points: 1.7
    steps:
      q_1:
        label: {en: Direct shear, es: Cortante directo}
        explain:
          en: It points down, and is the same all along the welds.
          es: Apunta hacia abajo y es igual en toda la soldadura.
        formula: F / L
        unit: N/mm
      q_x:
        label: {en: Horizontal torsional shear, es: Cortante de torsión horizontal}
        explain:
          en: >-
            The worst point is the top of the right-hand weld. It is furthest from G, and on the
            side where torsion adds to the direct shear.
          es: >-
            El punto crítico es el extremo superior del cordón derecho. Es el más alejado de G, del
            lado en que la torsión se suma al cortante directo.
        formula: M * (d - y_G) / J_u
        unit: N/mm
        mistakes:
          bottom-corner:
            formula: M * y_G / J_u
            says:
              en: You checked the bottom corner. The top of the weld is further from G.
              es: Comprobó la esquina inferior. El extremo superior del cordón está más lejos de G.
      q_y:
        label: {en: Vertical torsional shear, es: Cortante de torsión vertical}
        explain:
          en: On the right-hand weld it points down.
          es: En el cordón derecho apunta hacia abajo.
        formula: M * (b / 2) / J_u
        unit: N/mm
      q:
        label: {en: Greatest force per length, es: Fuerza máxima por unidad de longitud}
        explain:
          en: The two vertical components add.
          es: Las dos componentes verticales se suman.
        formula: sqrt(q_x^2 + (q_1 + q_y)^2)
        unit: N/mm
        points: 0.9
        mistakes:
          added-as-scalars:
            formula: q_1 + sqrt(q_x^2 + q_y^2)
            says:
              en: The direct and the torsional shear are not parallel, so they add as vectors.
              es: >-
                El cortante directo y el de torsión no son paralelos, así que se suman como
                vectores.
      throat:
        symbol: t
        label: {en: Throat needed, es: Garganta necesaria}
        explain:
          en: The stress is the force per length over the throat.
          es: El esfuerzo es la fuerza por unidad de longitud dividida entre la garganta.
        formula: q / tau_all
        unit: mm
      h_min:
        label: {en: Least leg, es: Cateto mínimo}
        explain:
          en: The throat of a fillet lies at $45^\circ$ to its legs.
          es: La garganta del filete forma $45^\circ$ con los catetos.
        formula: throat / 0.707
        unit: mm
        points: 0.4
        mistakes:
          throat-as-leg:
            formula: throat
            says:
              en: That is the throat. Divide it by 0.707 to get the leg.
              es: Esa es la garganta. El cateto se obtiene al dividirla entre 0,707.
      h:
        label: {en: Leg chosen, es: Cateto elegido}
        explain:
          en: Rounding down would exceed the allowable stress.
          es: Al redondear hacia abajo se superaría el esfuerzo admisible.
        formula: ceil(h_min, 1 [mm])
        unit: mm
        points: 0.2
      tau:
        label: {en: Greatest shear stress, es: Esfuerzo cortante máximo}
        explain:
          en: With the leg rounded up, it is under the allowable stress.
          es: Con el cateto redondeado hacia arriba, queda por debajo del admisible.
        formula: q / (0.707 * h)
        unit: MPa
        points: 0.2
        mistakes:
          throat-as-leg:
            formula: q / h
            says:
              en: The stress acts on the throat, $0.707\,h$, not on the leg.
              es: El esfuerzo actúa en la garganta, $0.707\,h$, no en el cateto.

examples:
  original:
    given: {F: 25, b: 100, d: 150, a: 100, tau_all: 55}
    expect: {L: 400, y_G: 56.25, J_u: 1818000, M: 3750, q_1: 62.5, q_x: 193.4, q_y: 103.2, q: 254.7,
             throat: 4.63, h_min: 6.549, h: 7, tau: 51.46}
