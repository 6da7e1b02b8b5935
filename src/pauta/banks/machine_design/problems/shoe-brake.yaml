format: 1
title: {en: Drum brake with two internal shoes, es: Freno de tambor con dos zapatas interiores}
topic: clutches-and-brakes
difficulty: hard
minutes: 35
source:
  en: Bhandari, Design of Machine Elements, example 12.8
  es: Bhandari, Design of Machine Elements, ejemplo 12.8
statement:
  en: >-
    The drum in the figure has an inner radius $r = {{ r }}$, and turns {{ turn }}. Its two rigid
    shoes are mirror images. Each is hinged at a distance $a = {{ a }}$ from the centre, and is
    pushed outwards by the same horizontal force $F$, at a height $c = {{ c }}$ above its hinge. The
    linings are $b = {{ b }}$ wide, with a coefficient of friction $f = {{ f }}$. They run from
    $\theta_1 = {{ th_1 }}$ to $\theta_2 = {{ th_2 }}$, measured from the line through the centre
    and the hinge. The pressure is proportional to $\sin\theta$, and its greatest value on the more
    loaded shoe is $p_a = {{ p_a }}$.
  es: >-
    El tambor de la figura tiene un radio interior $r = {{ r }}$ y gira en sentido {{ turn }}. Sus
    dos zapatas son rígidas y simétricas. Cada una se articula a una distancia $a = {{ a }}$ del
    centro. Sobre cada una actúa, hacia afuera, una misma fuerza horizontal $F$, a una altura
    $c = {{ c }}$ sobre la articulación. Los forros tienen un ancho $b = {{ b }}$ y un coeficiente
    de fricción $f = {{ f }}$. Van de $\theta_1 = {{ th_1 }}$ a $\theta_2 = {{ th_2 }}$, medidos
    desde la recta que une el centro con la articulación. La presión es proporcional a $\sin\theta$,
    y su valor máximo en la zapata más cargada es $p_a = {{ p_a }}$.

given:
  r: {from: 100, to: 200, by: 5, unit: mm}
  b: {from: 30, to: 60, by: 5, unit: mm}
  hinge_ratio: {from: 0.76, to: 0.84, by: 0.02}
  a: {formula: hinge_ratio * r, round: 1, unit: mm}
  arm_ratio: {from: 1.725, to: 1.875, by: 0.025}
  c: {formula: arm_ratio * a, round: 0.5, unit: mm}
  th_1: {from: 0, to: 25, by: 5, unit: deg, symbol: \theta_1}
  th_2: {from: 110, to: 130, by: 5, unit: deg, symbol: \theta_2}
  f: {from: 0.25, to: 0.45, by: 0.01}
  p_a: {from: 0.6, to: 1.2, by: 0.05, unit: MPa}
  turn:
    one_of: [cw, ccw]
    symbol: {en: '\text{rotation}', es: '\text{giro}'}
    words:
      cw: {en: clockwise, es: horario}
      ccw: {en: anticlockwise, es: antihorario}

require:
  - f <= 0.7 * f_lock

# The hinges are 30° to each side of straight down, and the shoes end 18° short of straight up.
figure:
  - size: {height: 66}
  - ring: {centre: [0, 0], inner: r, outer: 1.06 * r, fill: white}
  - ring: {centre: [0, 0], inner: 0.64 * r, outer: 0.94 * r, from: '-70 [deg]', to: '72 [deg]'}
  - ring: {centre: [0, 0], inner: 0.64 * r, outer: 0.94 * r, from: '108 [deg]', to: '250 [deg]'}
  - ring:
      centre: [0, 0]
      inner: 0.94 * r
      outer: r
      from: th_1 - 60 [deg]
      to: th_2 - 60 [deg]
      fill: black
  - ring:
      centre: [0, 0]
      inner: 0.94 * r
      outer: r
      from: 240 [deg] - th_2
      to: 240 [deg] - th_1
      fill: black
  - arc: {centre: [a / 2, -0.866 * a], radius: 0.045 * r, fill: white}
  - arc: {centre: [-a / 2, -0.866 * a], radius: 0.045 * r, fill: white}
  - line: {through: [[0.63 * r, -1.091 * r], [0, 0], [-a / 2, -0.866 * a]], style: thin}
  - line: {through: [[0, 0], [0, -0.6 * r]], style: centre}
  - line:
      through: [[0, 0], ['1.34 * r * cos(th_2 - 60 [deg])', '1.34 * r * sin(th_2 - 60 [deg])']]
      style: thin
  - line:
      through: [[0, 0], ['1.26 * r * cos(th_1 - 60 [deg])', '1.26 * r * sin(th_1 - 60 [deg])']]
      style: thin
      if: th_1 > 0
  - arc:
      centre: [0, 0]
      radius: 1.2 * r
      from: -60 [deg]
      to: th_1 - 60 [deg]
      style: thin
      label: $\theta_1$
      if: th_1 > 0
  - angle: {at: [0, 0], from: '-60 [deg]', to: 'th_2 - 60 [deg]', label: $\theta_2$}
  - angle: {at: [0, 0], from: '-90 [deg]', to: '-120 [deg]', label: $30^\circ$}
  - arrow: {from: [0.01 * r, c - 0.866 * a], to: [0.325 * (c - 0.866 * a), c - 0.866 * a]}
  - arrow: {from: [-0.01 * r, c - 0.866 * a], to: [-0.325 * (c - 0.866 * a), c - 0.866 * a]}
  - note: {at: [0.09 * r, c - 0.866 * a - 0.09 * r], label: $F$}
  - note: {at: [-0.09 * r, c - 0.866 * a - 0.09 * r], label: $F$}
  - arrow: {from: [0, 0], to: [0.208 * r, -0.978 * r], kind: thin}
  - note: {at: [0.1 * r, -0.8 * r], label: $r$}
  - dimension: {from: [0, 0], to: [-a / 2, -0.866 * a], offset: [-0.19 * r, 0.11 * r], label: $a$}
  - dimension: {from: [-a / 2, -0.866 * a], to: [-0.2 * r, c - 0.866 * a], side: left, label: $c$}
  - arc: {centre: [0, 0], radius: 1.16 * r, from: '78 [deg]', to: '102 [deg]', style: thin}
  - arrow: {from: [0.16 * r, 1.149 * r], to: [0.26 * r, 1.131 * r], kind: thin, if: turn == "cw"}
  - arrow: {from: [-0.16 * r, 1.149 * r], to: [-0.26 * r, 1.131 * r], kind: thin, if: turn == "ccw"}

parts:
  - ask:
      en: >-
        Which shoe is self-energising? For that shoe, find the magnitudes of the moments about its
        hinge of the normal forces, $M_N$, and of the friction forces, $M_f$. Find $F$, and the
        braking torque $T_1$ of that shoe.
      es: >-
        ¿Qué zapata es autoenergizante? Calcule, en valor absoluto y respecto a su articulación, el
        momento $M_N$ de las fuerzas normales y el momento $M_f$ de las de fricción. Calcule $F$ y
        el par de frenado $T_1$ de esa zapata.
    points: 2
    steps:
      leading:
        label: {en: Self-energising shoe, es: Zapata autoenergizante}
        explain:
          en: >-
            It is the shoe along which the drum moves towards the hinge. Friction presses it on, so
            it is the more loaded.
          es: >-
            Es aquella en la que el tambor avanza hacia la articulación. La fricción la aprieta
            contra él, así que es la más cargada.
        choose:
          left:
            label: {en: Left, es: Izquierda}
            when: turn == "ccw"
          right:
            label: {en: Right, es: Derecha}
            when: turn == "cw"
        points: 0.2
      M_N:
        label: {en: Moment of the normal forces, es: Momento de las fuerzas normales}
        explain:
          en: >-
            The lining passes $90^\circ$, so $p = p_a \sin\theta$. Each force $p\,b\,r\,d\theta$ has
            an arm $a \sin\theta$, and is integrated from $\theta_1$ to $\theta_2$.
          es: >-
            El forro pasa por $90^\circ$, así que $p = p_a \sin\theta$. Cada fuerza
            $p\,b\,r\,d\theta$ tiene un brazo $a \sin\theta$, y se integra de $\theta_1$ a
            $\theta_2$.
        formula: p_a * b * r * a * ((th_2 - th_1) / 2 - (sin(2 * th_2) - sin(2 * th_1)) / 4)
        unit: N*m
        points: 0.55
        mistakes:
          degrees:
            formula: >-
              p_a * b * r * a * ((th_2 - th_1) / 2 [deg] - (sin(2 * th_2) - sin(2 * th_1)) / 4)
            says:
              en: Outside the sines, the angles go in radians.
              es: Fuera de los senos, los ángulos van en radianes.
          peak-at-the-end:
            formula: M_N / sin(th_2)
            says: &peak-at-the-end
              en: The pressure peaks at $90^\circ$, not at $\theta_2$.
              es: La presión es máxima en $90^\circ$, no en $\theta_2$.
      M_f:
        label: {en: Moment of the friction forces, es: Momento de las fuerzas de fricción}
        explain:
          en: Each force $f\,p\,b\,r\,d\theta$ has an arm $r - a \cos\theta$.
          es: Cada fuerza $f\,p\,b\,r\,d\theta$ tiene un brazo $r - a \cos\theta$.
        formula: >-
          f * p_a * b * r * (r * (cos(th_1) - cos(th_2)) - a * (sin(th_2)^2 - sin(th_1)^2) / 2)
        unit: N*m
        points: 0.55
        mistakes:
          peak-at-the-end:
            formula: M_f / sin(th_2)
            says: *peak-at-the-end
      F:
        label: {en: Actuating force, es: Fuerza de accionamiento}
        explain:
          en: Take moments about the hinge. On this shoe, friction helps $F$.
          es: Se toman momentos respecto a la articulación. En esta zapata, la fricción ayuda a $F$.
        formula: (M_N - M_f) / c
        unit: N
        points: 0.35
        mistakes:
          friction-sign:
            formula: (M_N + M_f) / c
            says:
              en: On the self-energising shoe friction helps $F$, so $M_f$ is subtracted.
              es: En la zapata autoenergizante la fricción ayuda a $F$, así que $M_f$ se resta.
      T_1:
        label: {en: Torque of the self-energising shoe, es: Par de la zapata autoenergizante}
        explain:
          en: About the drum's centre, each friction force has an arm $r$.
          es: Respecto al centro del tambor, cada fuerza de fricción tiene un brazo $r$.
        formula: f * p_a * b * r^2 * (cos(th_1) - cos(th_2))
        unit: N*m
        points: 0.35
        mistakes:
          peak-at-the-end:
            formula: T_1 / sin(th_2)
            says: *peak-at-the-end

  - ask:
      en: >-
        Find the greatest pressure $p_2$ on the other shoe, and the total braking torque. At what
        coefficient of friction would the self-energising shoe lock by itself?
      es: >-
        Calcule la presión máxima $p_2$ en la otra zapata y el par de frenado total. ¿Con qué
        coeficiente de fricción se bloquearía por sí sola la zapata autoenergizante?
    points: 1
    steps:
      p_2:
        label: {en: Peak pressure on the other shoe, es: Presión máxima en la otra zapata}
        explain:
          en: Here friction opposes $F$. Both moments are proportional to the peak pressure.
          es: >-
            Aquí la fricción se opone a $F$. Los dos momentos son proporcionales a la presión
            máxima.
        formula: p_a * F * c / (M_N + M_f)
        also: p_a * (M_N - M_f) / (M_N + M_f)
        unit: MPa
        points: 0.5
        mistakes:
          same-pressure:
            formula: p_a
            says:
              en: The shoes have the same $F$, not the same pressure. Friction relieves this one.
              es: Las zapatas tienen la misma $F$, no la misma presión. La fricción descarga a esta.
      T_2:
        label: {en: Torque of the other shoe, es: Par de la otra zapata}
        explain:
          en: Torque is proportional to the peak pressure.
          es: El par es proporcional a la presión máxima.
        formula: T_1 * p_2 / p_a
        also: f * p_2 * b * r^2 * (cos(th_1) - cos(th_2))
        unit: N*m
      T:
        label: {en: Total braking torque, es: Par de frenado total}
        explain: {en: Both shoes brake the drum., es: Las dos zapatas frenan el tambor.}
        formula: T_1 + T_2
        unit: N*m
        points: 0.25
      f_lock:
        symbol: {en: 'f_\text{lock}', es: 'f_\text{bloq}'}
        label: {en: Friction for self-locking, es: Fricción de autobloqueo}
        explain:
          en: The shoe needs no force once $M_f$, which is proportional to $f$, reaches $M_N$.
          es: La zapata no necesita fuerza cuando $M_f$, que es proporcional a $f$, iguala a $M_N$.
        formula: f * M_N / M_f
        figures: 3
        points: 0.25

examples:
  original:
    given: {r: 125, b: 40, hinge_ratio: 0.8, arm_ratio: 1.875, th_1: 0, th_2: 120, f: 0.32, p_a: 1,
            turn: cw}
    expect: {leading: right, M_N: 631.9, M_f: 240, F: 2090, T_1: 300, p_2: 0.4494, T_2: 134.8,
             T: 434.8, f_lock: 0.8425}
