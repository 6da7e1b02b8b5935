format: 1
title: {en: Flat belt drive, es: Transmisión por correa plana}
topic: drives
difficulty: medium
minutes: 25
source:
  en: Jindal, Machine Design, example 20-2
  es: Jindal, Machine Design, ejemplo 20-2
statement:
  en: >-
    The open flat belt in the figure transmits $P = {{ P }}$ from the small pulley, which turns at
    $n = {{ n }}$. The belt is $t = {{ t }}$ thick, with density $\rho = {{ rho }}$ and an allowable
    tensile stress of {{ sigma_all }}. The coefficient of friction is $f = {{ f }}$ on both pulleys.
    Allow for centrifugal tension. Neglect creep and bending stress, and leave the belt's thickness
    out of its speed and length.
  es: >-
    La correa plana abierta de la figura transmite $P = {{ P }}$ desde la polea menor, que gira a
    $n = {{ n }}$. La correa tiene un espesor $t = {{ t }}$, una densidad $\rho = {{ rho }}$ y un
    esfuerzo admisible a tracción de {{ sigma_all }}. El coeficiente de fricción es $f = {{ f }}$ en
    ambas poleas. Considere la tensión centrífuga. Desprecie el deslizamiento elástico y el esfuerzo
    de flexión, y no incluya el espesor al calcular la velocidad ni la longitud.

given:
  P: {from: 4, to: 20, by: 0.5, unit: kW}
  n: {from: 900, to: 1500, by: 50, unit: rpm}
  d: {from: 180, to: 320, by: 20, unit: mm}
  ratio: {from: 2, to: 3, by: 0.25}
  D: {formula: ratio * d, round: 10, unit: mm}
  C: {from: 1500, to: 3500, by: 100, unit: mm}
  t: {from: 5, to: 8, by: 1, unit: mm}
  f: {from: 0.25, to: 0.4, by: 0.01}
  rho: {from: 950, to: 1100, by: 50, unit: kg/m^3}
  sigma_all: {from: 1.8, to: 2.8, by: 0.1, unit: MPa, symbol: {en: '\sigma_\text{all}', es: '\sigma_\text{adm}'}}

require:
  - 10 [m/s] <= v <= 25 [m/s]
  # Further apart, the pulleys are drawn too small, and the wrap is all but 180°.
  - C <= 5 * D
  - 30 [mm] <= b_min <= 200 [mm]

figure:
  - size: {height: 34}
  - belt:
      pulleys:
        - {at: [0, 0], diameter: d, turn: clockwise}
        - {at: [C, 0], diameter: D}
      upper_label: $F_2$
      lower_label: $F_1$
  - dimension: {from: [0, 0], to: [C, 0], side: below, show: C}
  - dimension: {from: [0, -d / 2], to: [0, d / 2], side: left, show: d}
  - dimension: {from: [C, -D / 2], to: [C, D / 2], side: right, show: D}

parts:
  - ask:
      en: Find the angle of wrap on the small pulley, and the length of the belt.
      es: Calcule el ángulo de contacto en la polea menor y la longitud de la correa.
    points: 0.7
    steps:
      theta:
        label: {en: Angle of wrap, es: Ángulo de contacto}
        explain:
          en: The belt wraps less of the small pulley, so it slips there first.
          es: La correa abraza menos la polea menor, así que patina primero en ella.
        formula: 180 [deg] - 2 * asin((D - d) / (2 * C))
        unit: deg
        tolerance: 0.75 deg
        points: 0.35
        mistakes:
          large-pulley:
            formula: 360 [deg] - theta
            says:
              en: That is the wrap on the large pulley. On the small one it is under $180^\circ$.
              es: Ese es el ángulo de la polea mayor. En la menor no llega a $180^\circ$.
      L:
        label: {en: Length of the belt, es: Longitud de la correa}
        explain:
          en: Add the two straight runs and the two arcs.
          es: Se suman los dos ramales rectos y los dos arcos.
        formula: sqrt(4 * C^2 - (D - d)^2) + (d * theta + D * (2 * pi - theta)) / 2
        also: 2 * C + pi * (D + d) / 2 + (D - d)^2 / (4 * C)
        unit: mm
        points: 0.35

  - ask:
      en: >-
        Find the least width that transmits the power without slipping or exceeding the allowable
        stress. Choose any width $b$ that is at least that, and at most 20 % over it.
      es: >-
        Calcule el ancho mínimo que transmite la potencia sin patinar ni superar el esfuerzo
        admisible. Elija cualquier ancho $b$ que no sea menor que el mínimo ni lo supere en más del
        20 %.
    points: 1.1
    steps:
      v:
        label: {en: Speed of the belt, es: Velocidad de la correa}
        explain:
          en: It is that of the small pulley's rim.
          es: Es la de la periferia de la polea menor.
        formula: pi * d * n
        unit: m/s
      dF:
        symbol: \Delta F
        label: {en: Difference of the tensions, es: Diferencia de tensiones}
        explain:
          en: The difference $F_1 - F_2$ carries the power.
          es: La diferencia $F_1 - F_2$ transmite la potencia.
        formula: P / v
        unit: N
      k:
        label: {en: Greatest ratio of tensions, es: Relación máxima de tensiones}
        explain:
          en: >-
            At the point of slipping, $(F_1 - F_c) / (F_2 - F_c)$ has this value. The angle is in
            radians.
          es: >-
            A punto de patinar, $(F_1 - F_c) / (F_2 - F_c)$ toma este valor. El ángulo va en
            radianes.
        formula: exp(f * theta)
        mistakes:
          degrees:
            formula: exp(f * theta / [deg])
            says:
              en: In $e^{f\theta}$, the angle goes in radians.
              es: En $e^{f\theta}$, el ángulo va en radianes.
      b_min:
        label: {en: Least width, es: Ancho mínimo}
        explain:
          en: The tight side reaches the allowable stress, of which $\rho v^2$ is centrifugal.
          es: El ramal tenso alcanza el esfuerzo admisible, del cual $\rho v^2$ es centrífugo.
        formula: dF * k / ((k - 1) * t * (sigma_all - rho * v^2))
        unit: mm
        points: 0.9
        mistakes:
          no-centrifugal-tension:
            formula: dF * k / ((k - 1) * t * sigma_all)
            says: &no-centrifugal-tension
              en: The centrifugal tension is left out.
              es: Falta la tensión centrífuga.
      b:
        label: {en: Width chosen, es: Ancho elegido}
        explain:
          en: Any width from $b_\min$ to $1.2\,b_\min$ will do.
          es: Sirve cualquier ancho entre $b_\min$ y $1.2\,b_\min$.
        formula: ceil(b_min, 5 [mm])
        accept: b_min <= b <= 1.2 * b_min
        unit: mm
        points: 0.2

  - ask:
      en: >-
        The belt of the width that you chose is tightened just enough to transmit $P$, so that it is
        about to slip. Find the centrifugal tension $F_c$, the total tensions $F_1$ and $F_2$ (both
        include $F_c$), and the initial tension, $F_i = (F_1 + F_2)/2 - F_c$.
      es: >-
        La correa del ancho que eligió se tensa lo justo para transmitir $P$, de modo que está a
        punto de patinar. Calcule la tensión centrífuga $F_c$, las tensiones totales $F_1$ y $F_2$
        (ambas incluyen $F_c$) y la tensión inicial, $F_i = (F_1 + F_2)/2 - F_c$.
    points: 1.2
    steps:
      F_c:
        label: {en: Centrifugal tension, es: Tensión centrífuga}
        explain:
          en: It is the mass per unit length times the square of the speed.
          es: Es la masa por unidad de longitud por el cuadrado de la velocidad.
        formula: rho * b * t * v^2
        unit: N
        points: 0.3
      F_1:
        label: {en: Tension on the tight side, es: Tensión en el ramal tenso}
        explain:
          en: It follows from the difference of the tensions and their ratio.
          es: Se obtiene de la diferencia de tensiones y de su relación.
        formula: F_c + dF * k / (k - 1)
        unit: N
        points: 0.45
        mistakes:
          no-centrifugal-tension:
            formula: dF * k / (k - 1)
            says: *no-centrifugal-tension
      F_2:
        label: {en: Tension on the slack side, es: Tensión en el ramal flojo}
        explain:
          en: It is less than $F_1$ by the force that carries the power.
          es: Es $F_1$ menos la fuerza que transmite la potencia.
        formula: F_1 - dF
        also: F_c + (F_1 - F_c) / k
        unit: N
        points: 0.3
        mistakes:
          ratio-of-whole-tensions:
            formula: F_1 / k
            says:
              en: The ratio $e^{f\theta}$ holds for the tensions less $F_c$, not for $F_1 / F_2$.
              es: >-
                La relación $e^{f\theta}$ vale para las tensiones menos $F_c$, no para $F_1 / F_2$.
      F_i:
        label: {en: Initial tension, es: Tensión inicial}
        explain:
          en: The belt must be fitted with this tension.
          es: Con esta tensión debe montarse la correa.
        formula: (F_1 + F_2) / 2 - F_c
        unit: N
        points: 0.15

examples:
  # The book prints a length of 5.10 m, from a stray C under its root.
  original:
    given: {P: 12, n: 1500, d: 200, ratio: 2.5, C: 2000, t: 8, f: 0.38, rho: 950, sigma_all: 2}
    expect: {theta: 171.4, L: 5111, v: 15.71, dF: 763.9, k: 3.117, b_min: 79.64, b: 80, F_c: 150,
             F_1: 1275, F_2: 510.9, F_i: 742.9}
