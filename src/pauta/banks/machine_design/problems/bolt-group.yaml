format: 1
title: {en: Bolt group under an eccentric load, es: Grupo de pernos con carga excéntrica}
topic: fasteners
difficulty: medium
minutes: 25
source:
  en: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th edition, example 8-7
  es: Budynas y Nisbett, Shigley's Mechanical Engineering Design, 9.ª edición, ejemplo 8-7
statement:
  en: >-
    Four equal bolts, A, B, C and D, fix the plate in the figure to a column. The force
    $F = {{ F }}$ acts on the plate's centre line, at $e = {{ e }}$ from the centroid G of the
    bolts. {% if alpha == 0 %}It points straight down.{% else %}It is tilted from the vertical as
    shown.{% endif %} The bolts work in single shear, with their threads in the shear plane. Take
    the plate and the column as rigid, and neglect friction. The plate is $t = {{ t }}$ thick, and
    the column is thicker.
  es: >-
    Cuatro pernos iguales, A, B, C y D, fijan la placa de la figura a una columna. La fuerza
    $F = {{ F }}$ se aplica en la línea media de la placa, a una distancia $e = {{ e }}$ del
    centroide G de los pernos. {% if alpha == 0 %}Es vertical y hacia abajo.{% else %}Está inclinada
    respecto a la vertical, como se indica.{% endif %} Los pernos trabajan a cortante simple, con la
    rosca en el plano de corte. Suponga rígidas la placa y la columna, y desprecie la fricción. La
    placa tiene un espesor $t = {{ t }}$, menor que el de la columna.

tables:
  threads:
    title: {en: Coarse metric threads, es: Roscas métricas de paso grueso}
    rows: |
      name, d [mm], A_t [mm^2], A_r [mm^2]
      M8, 8, 36.6, 32.8
      M10, 10, 58, 52.3
      M12, 12, 84.3, 76.3
      M14, 14, 115, 104
      M16, 16, 157, 144
      M20, 20, 245, 225
      M24, 24, 353, 324
      M30, 30, 561, 519

given:
  F: {from: 5, to: 30, by: 1, unit: kN}
  # From straight down, and positive to the right. Near 45°, the two forces on the worst bolt are
  # so nearly parallel that adding them as scalars would not show.
  alpha: {one_of: [-60, -30, -15, 0, 15, 30, 60], unit: deg}
  e: {from: 250, to: 500, by: 25, unit: mm}
  w: {from: 80, to: 200, by: 10, unit: mm}
  h: {from: 80, to: 200, by: 10, unit: mm}
  t: {from: 8, to: 16, by: 2, unit: mm}
  tau_all: {from: 80, to: 200, by: 10, unit: MPa, symbol: {en: '\tau_\text{all}', es: '\tau_\text{adm}'}}
  tilt: {formula: abs(alpha), unit: deg}

require:
  - min(w, h) >= 3 * bolt.d

figure:
  - size: {height: 42}
  - plate: {corners: [[-0.95 * w, -1.15 * h], [0.95 * w, 1.15 * h]]}
  - line: {through: [[-0.85 * w, -0.9 * h], [1.1 * e, -0.9 * h], [1.1 * e, 0.9 * h], [-0.85 * w, 0.9 * h]], fill: white}
  - line: {through: [[-w, 0], [1.15 * e, 0]], style: centre}
  - bolts:
      at: [[w / 2, -h / 2], [w / 2, h / 2], [-w / 2, h / 2], [-w / 2, -h / 2]]
      labels: [A, B, C, D]
  - note: {at: [0, 0], mark: dot, label: G}
  - note: {at: [e, 0], mark: dot}
  - force: {at: [e, 0], angle: 'alpha - 90 [deg]', end: tail, length: 1.3 * h, show: F}
  - angle: {at: [e, 0], from: '-90 [deg]', to: 'alpha - 90 [deg]', label: '{{ tilt }}', if: alpha != 0}
  - dimension: {from: [-w / 2, -h / 2], to: [w / 2, -h / 2], side: below, show: w}
  - dimension: {from: [0, 0], to: [e, 0], side: above, show: e}
  - dimension: {from: [-w / 2, -h / 2], to: [-w / 2, h / 2], side: left, show: h}

parts:
  - ask:
      en: >-
        Find the magnitude of the moment of $F$ about G, and the secondary shear force $F_2$ that
        this moment puts on each bolt. Tick the most loaded bolt, or all that tie for it, and find
        its resultant force.
      es: >-
        Calcule el valor absoluto del momento de $F$ respecto a G y la fuerza cortante secundaria
        $F_2$ que ese momento produce en cada perno. Marque el perno más cargado (o todos los que
        empaten) y calcule su fuerza resultante.
    points: 2
    steps:
      M:
        label: {en: Moment about G, es: Momento respecto a G}
        explain:
          en: Only the vertical component of $F$ has an arm. The moment is clockwise.
          es: Solo la componente vertical de $F$ tiene brazo. El momento es horario.
        formula: F * e * cos(alpha)
        unit: N*m
        points: 0.5
        mistakes:
          from-nearest-bolt:
            formula: F * (e - w / 2) * cos(alpha)
            says:
              en: The arm is measured from the centroid of the group, not from the nearest bolts.
              es: El brazo se mide desde el centroide del grupo, no desde los pernos más cercanos.
      r:
        label: {en: Distance from G to each bolt, es: Distancia de G a cada perno}
        explain:
          en: It is half the diagonal of the rectangle.
          es: Es la mitad de la diagonal del rectángulo.
        formula: sqrt(w^2 + h^2) / 2
        unit: mm
      F_1:
        label: {en: Primary shear force, es: Fuerza cortante primaria}
        explain:
          en: >-
            Each bolt takes a quarter of $F$, in the direction of $F$. Its tilt $\alpha$ is positive
            to the right.
          es: >-
            Cada perno toma un cuarto de $F$, en la dirección de $F$. Su inclinación $\alpha$ es
            positiva hacia la derecha.
        formula: F / 4
        unit: kN
      F_2:
        label: {en: Secondary shear force, es: Fuerza cortante secundaria}
        explain:
          en: >-
            The four bolts are equally far from G, so they share the moment equally. Each force is
            perpendicular to its radius.
          es: >-
            Los cuatro pernos equidistan de G, así que se reparten el momento por igual. Cada fuerza
            es perpendicular a su radio.
        formula: M / (4 * r)
        unit: kN
        points: 0.5
        mistakes:
          moment-not-shared:
            formula: M / r
            says:
              en: The four bolts share the moment.
              es: El momento se reparte entre los cuatro pernos.
      F_A:
        label: {en: Force on bolt A, es: Fuerza en el perno A}
        explain:
          en: The two forces add as vectors. Here the secondary one points down and to the left.
          es: >-
            Las dos fuerzas se suman como vectores. Aquí la secundaria apunta hacia abajo y a la
            izquierda.
        formula: >-
          sqrt((F_1 * sin(alpha) - F_2 * h / (2 * r))^2 + (F_1 * cos(alpha) + F_2 * w / (2 * r))^2)
        unit: kN
      F_B:
        label: {en: Force on bolt B, es: Fuerza en el perno B}
        explain:
          en: The secondary force points down and to the right.
          es: La fuerza secundaria apunta hacia abajo y a la derecha.
        formula: >-
          sqrt((F_1 * sin(alpha) + F_2 * h / (2 * r))^2 + (F_1 * cos(alpha) + F_2 * w / (2 * r))^2)
        unit: kN
      F_C:
        label: {en: Force on bolt C, es: Fuerza en el perno C}
        explain:
          en: The secondary force points up and to the right.
          es: La fuerza secundaria apunta hacia arriba y a la derecha.
        formula: >-
          sqrt((F_1 * sin(alpha) + F_2 * h / (2 * r))^2 + (F_1 * cos(alpha) - F_2 * w / (2 * r))^2)
        unit: kN
      F_D:
        label: {en: Force on bolt D, es: Fuerza en el perno D}
        explain:
          en: The secondary force points up and to the left.
          es: La fuerza secundaria apunta hacia arriba y a la izquierda.
        formula: >-
          sqrt((F_1 * sin(alpha) - F_2 * h / (2 * r))^2 + (F_1 * cos(alpha) - F_2 * w / (2 * r))^2)
        unit: kN
      critical:
        label: {en: Most loaded bolts, es: Pernos más cargados}
        explain:
          en: The resultant is greatest where the two forces are closest in direction.
          es: La resultante es máxima donde las dos fuerzas forman el menor ángulo.
        tick:
          A:
            label: {en: Bolt A, es: Perno A}
            when: alpha == 0 or F_A > F_B
          B:
            label: {en: Bolt B, es: Perno B}
            when: alpha == 0 or F_B > F_A
          C:
            label: {en: Bolt C, es: Perno C}
            when: F_C > F_B
          D:
            label: {en: Bolt D, es: Perno D}
            when: F_D > F_A
        points: 0.25
      F_max:
        label: {en: Greatest force on a bolt, es: Fuerza máxima en un perno}
        explain:
          en: All four bolts are sized for it.
          es: Con ella se dimensionan los cuatro pernos.
        formula: max(F_A, F_B, F_C, F_D)
        unit: kN
        figures: 3
        points: 0.75
        mistakes:
          added-as-scalars:
            formula: F_1 + F_2
            says:
              en: The two forces are not parallel, so they add as vectors.
              es: Las dos fuerzas no son paralelas, así que se suman como vectores.

  - ask:
      en: >-
        Choose from the table of threads the smallest bolt whose mean shear stress, on its
        minor-diameter area $A_r$, does not exceed {{ tau_all }}. Find that stress, and the greatest
        bearing stress on the plate, taken on the nominal diameter.
      es: >-
        Elija en la tabla de roscas el perno más pequeño cuyo esfuerzo cortante medio, en el área
        del diámetro menor $A_r$, no supere {{ tau_all }}. Calcule ese esfuerzo y el máximo esfuerzo
        de aplastamiento en la placa, con el diámetro nominal.
    points: 1
    steps:
      A_min:
        label: {en: Area needed, es: Área necesaria}
        explain: {en: Each bolt has one shear plane., es: Cada perno tiene un solo plano de corte.}
        formula: F_max / tau_all
        unit: mm^2
      bolt:
        label: {en: Size of the bolts, es: Medida de los pernos}
        explain:
          en: It is the first whose minor-diameter area is enough.
          es: Es el primero cuya área del diámetro menor basta.
        pick: threads
        where: bolt.A_r >= A_min
        points: 0.3
      tau:
        label: {en: Shear stress, es: Esfuerzo cortante}
        explain: {en: The shear plane cuts the thread., es: El plano de corte pasa por la rosca.}
        formula: F_max / bolt.A_r
        unit: MPa
        points: 0.35
        mistakes:
          tensile-area:
            formula: F_max / bolt.A_t
            says:
              en: $A_t$ is for tension. In shear, use the minor-diameter area $A_r$.
              es: $A_t$ es para tracción. En cortante se usa el área del diámetro menor, $A_r$.
      sigma_b:
        label: {en: Bearing stress, es: Esfuerzo de aplastamiento}
        explain:
          en: The force is spread over the bolt's projected area in the plate, the thinner part.
          es: >-
            La fuerza se reparte sobre el área proyectada del perno en la placa, que es la pieza más
            delgada.
        formula: F_max / (bolt.d * t)
        unit: MPa
        points: 0.35

examples:
  original:
    given: {F: 16, alpha: 0, e: 425, w: 150, h: 120, t: 10, tau_all: 150}
    expect: {M: 6800, r: 96.05, F_1: 4, F_2: 17.7, F_A: 20.97, F_B: 20.97, F_C: 14.79, F_D: 14.79,
             critical: 'A, B', F_max: 20.97, A_min: 139.8, bolt: M16, tau: 145.6, sigma_b: 131.1}
