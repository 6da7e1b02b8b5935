format: 1
title: {en: Choosing a ball bearing, es: Selección de un rodamiento de bolas}
topic: bearings
difficulty: hard
minutes: 35
source:
  en: >-
    IIT Kharagpur, Design of Machine Elements (ME30602, 2025), tutorial 5, problem 5; tables from
    Shigley
  es: >-
    IIT Kharagpur, Design of Machine Elements (ME30602, 2025), guía 5, problema 5; tablas de Shigley
statement:
  en: |
    A deep-groove ball bearing carries a radial load $F_r = {{ F_r }}$ and an axial load
    $F_a = {{ F_a }}$, both steady. Its {% if V > 1 %}outer{% else %}inner{% endif %} ring turns at
    $n = {{ n }}$, and the bearing must last $L_D = {{ L_D }}$ with a reliability $R = {{ R }}$. The
    rotation factor $V$ is 1 if the inner ring turns, and 1.2 if the outer one does. If
    $F_a / (V F_r) > e$, take $X = 0.56$ and read $Y$ from the table of thrust factors; otherwise,
    $X = 1$ and $Y = 0$. Interpolate $e$ and $Y$ linearly in $r = F_a / C_0$, and beyond the table
    use its end row. $C_0$ is the static load rating, and $C_{10}$ the dynamic one, for $10^6$
    revolutions. For any $R$, even 0.90, the life at reliability $R$ is the rating life times

    $$x_R = 0.02 + 4.439\,\left(\ln\frac{1}{R}\right)^{1/1.483}$$
  es: |
    Un rodamiento rígido de bolas soporta una carga radial $F_r = {{ F_r }}$ y una axial
    $F_a = {{ F_a }}$, ambas constantes. Su anillo
    {% if V > 1 %}exterior{% else %}interior{% endif %} gira a $n = {{ n }}$, y el rodamiento debe
    durar $L_D = {{ L_D }}$ con una fiabilidad $R = {{ R }}$. El factor de rotación $V$ vale 1 si
    gira el anillo interior y 1,2 si gira el exterior. Si $F_a / (V F_r) > e$, tome $X = 0.56$ y lea
    $Y$ en la tabla de factores de carga axial; si no, $X = 1$ e $Y = 0$. Interpole linealmente $Y$
    y $e$ según $r = F_a / C_0$ y, fuera de la tabla, use la fila del extremo. $C_0$ es la capacidad
    de carga estática, y $C_{10}$, la dinámica, para $10^6$ revoluciones. Para cualquier $R$,
    incluso 0,90, la vida con fiabilidad $R$ es la vida nominal multiplicada por

    $$x_R = 0.02 + 4.439\,\left(\ln\frac{1}{R}\right)^{1/1.483}$$

tables:
  # Shigley's tables 11-2 and 11-1. Each agrees with a second, separate transcription.
  bearings:
    title:
      en: Deep-groove ball bearings, series 02
      es: Rodamientos rígidos de bolas, serie 02
    rows: |
      name, C_10 [kN], C_0 [kN]
      02-25, 14, 6.95
      02-30, 19.5, 10
      02-35, 25.5, 13.7
      02-40, 30.7, 16.6
      02-45, 33.2, 18.6
      02-50, 35.1, 19.6
      02-55, 43.6, 25
      02-60, 47.5, 28
      02-65, 55.9, 34
      02-70, 61.8, 37.5
      02-75, 66.3, 40.5
      02-80, 70.2, 45
      02-85, 83.2, 53
      02-90, 95.6, 62
      02-95, 108, 69.5
  thrust:
    title: {en: Thrust factors, es: Factores de carga axial}
    rows: |
      r, e, Y
      0.014, 0.19, 2.3
      0.021, 0.21, 2.15
      0.028, 0.22, 1.99
      0.042, 0.24, 1.85
      0.056, 0.26, 1.71
      0.07, 0.27, 1.63
      0.084, 0.28, 1.55
      0.11, 0.3, 1.45
      0.17, 0.34, 1.31
      0.28, 0.38, 1.15
      0.42, 0.42, 1.04
      0.56, 0.44, 1

functions:
  equivalent_load:
    of: {F_r: kN, F_a: kN, V: '', C_0: kN}
    formula: >-
      if(F_a / (V * F_r) > interpolate(max(F_a / C_0, 0.014), thrust.r, thrust.e), 0.56 * V * F_r +
      interpolate(max(F_a / C_0, 0.014), thrust.r, thrust.Y) * F_a, V * F_r)
    unit: kN

given:
  trial:
    table: bearings
    one_of: [02-40, 02-45, 02-50, 02-55, 02-60, 02-65, 02-70, 02-75, 02-80]
    symbol: {en: '\text{trial}', es: '\text{prueba}'}
  F_r: {from: 2, to: 8, by: 0.25, unit: kN}
  F_a: {from: 0.6, to: 3, by: 0.1, unit: kN}
  V: {one_of: [1, 1.2]}
  n: {from: 300, to: 1000, by: 50, unit: rpm}
  L_D: {from: 4000, to: 15000, by: 1000, unit: h}
  R: {one_of: [0.9, 0.95, 0.99]}

require:
  - pick.C_10 != trial.C_10
  - pick.C_10 > 14 [kN]
  # Rounding must not change which pair of factors applies.
  - abs(F_a / (V * F_r) / e - 1) > 0.03
  - abs(F_a / (V * F_r) / e_2 - 1) > 0.03

figure:
  - size: {height: 36}
  - plate: {corners: [[-4, 6], [1.6, 6], [1.6, 5.3], [4, 5.3], [4, 7.5], [-4, 7.5]], hatch: rising}
  - plate:
      corners: [[-4, -6], [1.6, -6], [1.6, -5.3], [4, -5.3], [4, -7.5], [-4, -7.5]]
      hatch: rising
  - plate:
      corners: [[-9, -3.1], [-1.6, -3.1], [-1.6, -2.5], [7, -2.5], [7, 2.5], [-1.6, 2.5], [-1.6, 3.1],
                [-9, 3.1]]
  - plate: {corners: [[-1.6, 2.5], [1.6, 3.6]], hatch: rising}
  - plate: {corners: [[-1.6, -2.5], [1.6, -3.6]], hatch: rising}
  - plate: {corners: [[-1.6, 4.9], [1.6, 6]], hatch: falling}
  - plate: {corners: [[-1.6, -4.9], [1.6, -6]], hatch: falling}
  - arc: {centre: [0, 4.25], radius: 1.05, fill: white}
  - arc: {centre: [0, -4.25], radius: 1.05, fill: white}
  - line: {through: [[-10, 0], [8, 0]], style: centre}
  - arrow: {from: [0, 2], to: [0, -2.5], label: $F_r$}
  - force: {at: [-9, 0], direction: right, end: tip, label: $F_a$}
  - note: {at: [7, 2.2], mark: leader, label: {en: turns, es: gira}, if: V == 1}
  - note: {at: [4, 6.7], mark: leader, label: {en: fixed, es: fijo}, if: V == 1}
  - note: {at: [7, 2.2], mark: leader, label: {en: fixed, es: fijo}, if: V > 1}
  - note: {at: [4, 6.7], mark: leader, label: {en: turns, es: gira}, if: V > 1}

parts:
  - ask:
      en: >-
        Try the bearing {{ trial }} from the table. Find $e$, the factor $Y$ that applies, the
        equivalent radial load, and the dynamic rating $C_\text{req}$ that this load calls for. Is
        the bearing adequate?
      es: >-
        Pruebe el rodamiento {{ trial }} de la tabla. Calcule $e$, el factor $Y$ que corresponde, la
        carga radial equivalente y la capacidad dinámica $C_\text{req}$ que exige esa carga. ¿Sirve
        el rodamiento?
    points: 1.8
    steps:
      r:
        label: {en: Relative thrust, es: Carga axial relativa}
        explain:
          en: The table is entered with the static rating, and never below its first row.
          es: Se entra en la tabla con la capacidad estática, y nunca por debajo de su primera fila.
        formula: max(F_a / trial.C_0, 0.014)
        mistakes:
          dynamic-rating:
            formula: max(F_a / trial.C_10, 0.014)
            says:
              en: The table is entered with $F_a / C_0$, not with $F_a / C_{10}$.
              es: En la tabla se entra con $F_a / C_0$, no con $F_a / C_{10}$.
      e:
        label: {en: Limit of the thrust ratio, es: Límite de la relación de cargas}
        explain:
          en: Up to this value of $F_a / (V F_r)$, the thrust does not shorten the life.
          es: Hasta este valor de $F_a / (V F_r)$, la carga axial no acorta la vida.
        formula: interpolate(r, thrust.r, thrust.e)
        points: 0.25
      X:
        label: {en: Radial factor, es: Factor radial}
        explain:
          en: It depends on whether $F_a / (V F_r)$ exceeds $e$.
          es: Depende de si $F_a / (V F_r)$ supera a $e$.
        formula: if(F_a / (V * F_r) > e, 0.56, 1)
      Y:
        label: {en: Thrust factor, es: Factor axial}
        explain:
          en: It comes from the table only if $F_a / (V F_r)$ exceeds $e$.
          es: Solo se toma de la tabla si $F_a / (V F_r)$ supera a $e$.
        formula: if(F_a / (V * F_r) > e, interpolate(r, thrust.r, thrust.Y), 0)
        points: 0.25
      F_e:
        label: {en: Equivalent radial load, es: Carga radial equivalente}
        explain:
          en: This radial load alone would give the same life.
          es: Esta carga radial, por sí sola, daría la misma vida.
        formula: X * V * F_r + Y * F_a
        unit: kN
        points: 0.45
        mistakes:
          no-rotation-factor:
            when: V > 1
            formula: X * F_r + Y * F_a
            says:
              en: The outer ring turns, so the radial load is multiplied by $V = 1.2$.
              es: Gira el anillo exterior, así que la carga radial se multiplica por $V = 1.2$.
      x_D:
        label: {en: Life wanted in millions of turns, es: Vida pedida en millones de vueltas}
        explain:
          en: It is measured in the life for which the ratings are given.
          es: Se expresa como múltiplo de la vida a la que se refieren las capacidades.
        formula: n * L_D / 10^6
      x_R:
        label: {en: Life factor for the reliability, es: Factor de vida por fiabilidad}
        explain:
          en: Lives follow a Weibull distribution.
          es: Las vidas siguen una distribución de Weibull.
        formula: 0.02 + 4.439 * ln(1 / R)^(1 / 1.483)
      K:
        label: {en: Rating needed per unit of load, es: Capacidad necesaria por unidad de carga}
        explain:
          en: A ball bearing's life goes as the inverse cube of its load.
          es: La vida de un rodamiento de bolas es inversamente proporcional al cubo de la carga.
        formula: (x_D / x_R)^(1 / 3)
        mistakes:
          roller-exponent:
            formula: (x_D / x_R)^(3 / 10)
            says: &roller-exponent
              en: The exponent $10/3$ is for roller bearings. For balls it is 3.
              es: El exponente $10/3$ es para rodamientos de rodillos. En los de bolas vale 3.
      C_req:
        symbol: C_\text{req}
        label: {en: Rating needed, es: Capacidad necesaria}
        explain:
          en: It holds for this bearing only, since $F_e$ depends on its $C_0$.
          es: Solo vale para este rodamiento, porque $F_e$ depende de su $C_0$.
        formula: K * F_e
        unit: kN
        points: 0.7
      ok:
        label:
          en: Is it adequate?
          es: ¿Sirve?
        explain:
          en: It is if its rating is at least the one needed.
          es: Sirve si su capacidad es al menos la necesaria.
        choose:
          "yes":
            when: trial.C_10 >= C_req
          "no":
            when: trial.C_10 < C_req
        points: 0.15

  - ask:
      en: >-
        Choose the smallest adequate bearing in the table, checking each with its own $e$ and $Y$.
        Find its life in hours at the reliability $R$.
      es: >-
        Elija el rodamiento más pequeño de la tabla que sirva; compruebe cada uno con sus propios
        valores de $Y$ y $e$. Calcule su vida en horas con la fiabilidad $R$.
    points: 1.2
    steps:
      pick:
        symbol: {en: '\text{chosen}', es: '\text{elegido}'}
        label: {en: Bearing chosen, es: Rodamiento elegido}
        explain:
          en: For each row, the equivalent load is found again from that row's $C_0$.
          es: En cada fila se recalcula la carga equivalente con el $C_0$ de esa fila.
        pick: bearings
        where: pick.C_10 >= K * equivalent_load(F_r, F_a, V, pick.C_0)
        points: 0.6
      r_2:
        label:
          en: Relative thrust of the bearing chosen
          es: Carga axial relativa del rodamiento elegido
        explain: {en: It changes with the static rating., es: Cambia con la capacidad estática.}
        formula: max(F_a / pick.C_0, 0.014)
      e_2:
        label: {en: Limit for the bearing chosen, es: Límite del rodamiento elegido}
        explain: {en: The table is read again., es: Se vuelve a leer la tabla.}
        formula: interpolate(r_2, thrust.r, thrust.e)
      F_e2:
        label:
          en: Equivalent load of the bearing chosen
          es: Carga equivalente del rodamiento elegido
        explain:
          en: It is found as before, with this bearing's factors.
          es: Se calcula como antes, con los factores de este rodamiento.
        formula: >-
          if(F_a / (V * F_r) > e_2, 0.56 * V * F_r + interpolate(r_2, thrust.r, thrust.Y) * F_a, V *
          F_r)
        unit: kN
        mistakes:
          trial-factors:
            when: F_a / (V * F_r) > min(e, e_2)
            formula: F_e
            says:
              en: You kept the first bearing's $Y$. Another $C_0$ gives another $Y$.
              es: Mantuvo el $Y$ del primer rodamiento. Con otro $C_0$ cambia $Y$.
      life:
        symbol: L_R
        label: {en: Life of the bearing chosen, es: Vida del rodamiento elegido}
        explain:
          en: The rating life, in turns, is multiplied by $x_R$ and divided by the speed.
          es: La vida nominal, en vueltas, se multiplica por $x_R$ y se divide entre la velocidad.
        formula: 10^6 * x_R * (pick.C_10 / F_e2)^3 / n
        unit: h
        points: 0.6
        mistakes:
          roller-exponent:
            formula: 10^6 * x_R * (pick.C_10 / F_e2)^(10 / 3) / n
            says: *roller-exponent

examples:
  original:
    given: {trial: 02-65, F_r: 7, F_a: 3, V: 1.2, n: 500, L_D: 10000, R: 0.95}
    expect: {e: 0.2833, X: 0.56, Y: 1.534, F_e: 9.305, x_D: 300, x_R: 0.6191, C_req: 73.09,
             ok: "no", pick: 02-85, F_e2: 9.824, life: 12540}
