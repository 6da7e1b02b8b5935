format: 1
title: {en: Screw jack, es: Gato de tornillo}
topic: fasteners
difficulty: medium
minutes: 25
source:
  en: Bhandari, Design of Machine Elements, example 6.1
  es: Bhandari, Design of Machine Elements, ejemplo 6.1
statement:
  en: >-
    The jack in the figure lifts a load $F = {{ F }}$. Its screw has a square thread with
    {% if starts == 1 %}a single start{% else %}{{ starts }} starts{% endif %}, major diameter
    $d = {{ d }}$, pitch $p = {{ p }}$ and depth $p/2$. The cup does not turn, and rests on a collar
    of diameters $D_o = {{ D_o }}$ and $D_i = {{ D_i }}$, which wears uniformly. The coefficients of
    friction are $f = {{ f }}$ in the thread and $f_c = {{ f_c }}$ in the collar. The screw is
    turned by one force $P$, horizontal and perpendicular to the lever, at $R = {{ R }}$ from the
    axis.
  es: >-
    El gato de la figura eleva una carga $F = {{ F }}$. Su tornillo tiene rosca cuadrada de
    {% if starts == 1 %}una entrada{% else %}{{ starts }} entradas{% endif %}, diámetro mayor
    $d = {{ d }}$, paso $p = {{ p }}$ y profundidad $p/2$. La copa no gira y se apoya en un collarín
    de diámetros $D_o = {{ D_o }}$ y $D_i = {{ D_i }}$, que se desgasta uniformemente. Los
    coeficientes de fricción son $f = {{ f }}$ en la rosca y $f_c = {{ f_c }}$ en el collarín. El
    tornillo se hace girar con una sola fuerza $P$, horizontal y perpendicular a la palanca, a
    $R = {{ R }}$ del eje.

given:
  F: {from: 5, to: 40, by: 1, unit: kN}
  d: {from: 30, to: 60, by: 2, unit: mm}
  p: {one_of: [7, 8, 9, 10, 12], unit: mm}
  starts: {one_of: [1, 2, 3], symbol: n}
  f: {from: 0.08, to: 0.16, by: 0.01}
  # The low values are for a collar on a thrust bearing.
  f_c: {one_of: [0.02, 0.022, 0.025, 0.028, 0.03, 0.1, 0.12, 0.15]}
  outer_ratio: {from: 1.6, to: 2.2, by: 0.1}
  inner_ratio: {from: 1.1, to: 1.3, by: 0.1}
  D_o: {formula: outer_ratio * d, round: 1, unit: mm}
  D_i: {formula: inner_ratio * d, round: 1, unit: mm}
  R: {from: 400, to: 900, by: 50, unit: mm}

require:
  - P <= 500 [N]
  - lam <= 15 [deg]
  - abs(T_down) > 0.04 * T_up
  - abs(T_L) > 0.1 * T_up

# The thread is drawn coarser than it is, and the lever shorter.
figure:
  - size: {height: 52}
  - ground: {from: [-2 * d, 0], to: [2 * d, 0]}
  - plate:
      corners: [[-1.6 * d, 0], [-0.9 * d, 0], [-0.7 * d, 1.2 * d], [-0.35 * d, 1.2 * d],
                [-0.35 * d, 2.2 * d], [-d, 2.2 * d], [-1.2 * d, 0.25 * d], [-1.6 * d, 0.25 * d]]
      hatch: rising
  - plate:
      corners: [[1.6 * d, 0], [0.9 * d, 0], [0.7 * d, 1.2 * d], [0.35 * d, 1.2 * d],
                [0.35 * d, 2.2 * d], [d, 2.2 * d], [1.2 * d, 0.25 * d], [1.6 * d, 0.25 * d]]
      hatch: rising
  - screw: {from: [0, 0.5 * d], to: [0, 4.2 * d], diameter: d, pitch: 0.3 * d, starts: starts}
  - plate: {corners: [[0, 3.85 * d], [5 * d, 4.05 * d]]}
  - plate: {corners: [[-D_o / 2, 3.6 * d], [D_o / 2, 4.3 * d]]}
  - plate:
      corners: [[-D_o / 2, 4.3 * d], [-D_i / 2, 4.3 * d], [-D_i / 2, 4.55 * d], [D_i / 2, 4.55 * d],
                [D_i / 2, 4.3 * d], [D_o / 2, 4.3 * d], [0.6 * D_o, 5 * d], [-0.6 * D_o, 5 * d]]
      hatch: falling
  - plate: {corners: [[-0.45 * D_i, 4.3 * d], [0.45 * D_i, 4.47 * d]]}
  - line: {through: [[D_i / 2, 4.3 * d], [D_o / 2, 4.3 * d]], style: bold}
  - line: {through: [[-D_i / 2, 4.3 * d], [-D_o / 2, 4.3 * d]], style: bold}
  - line: {through: [[0, 3.6 * d], [0, 5 * d]], style: centre}
  - arrow: {from: [0, 5.9 * d], to: [0, 5 * d], show: F}
  - note: {at: [0.55 * D_o, 4.7 * d], mark: leader, label: {en: cup, es: copa}}
  - note: {at: [-0.47 * D_o, 4.3 * d], mark: leader, label: {en: collar, es: collarín}}
  - arc: {centre: [4.6 * d, 3.95 * d], radius: 0.22 * d, fill: white}
  - line: {through: [[4.45 * d, 3.8 * d], [4.75 * d, 4.1 * d]]}
  - line: {through: [[4.45 * d, 4.1 * d], [4.75 * d, 3.8 * d]]}
  - note: {at: [4.6 * d, 4.5 * d], label: $P$}
  - dimension: {from: [0, 0], to: [4.6 * d, 3.7 * d], side: below, label: $R$}
  - note: {at: [d / 2, 2.6 * d], mark: leader, label: $d$}
  - ring: {centre: [-4.8 * d, 3 * d], inner: 0.65 * D_i, outer: 0.65 * D_o}
  - note:
      at: [-4.8 * d, 3.4 * d + 0.65 * D_o]
      label: {en: face of the collar, es: cara del collarín}
  - measure:
      from: [-4.8 * d - 0.65 * D_i, 3 * d]
      to: [-4.8 * d + 0.65 * D_i, 3 * d]
      label: $D_i$
  - dimension:
      from: [-4.8 * d - 0.65 * D_o, 3 * d]
      to: [-4.8 * d + 0.65 * D_o, 3 * d]
      offset: [0, -1.8 * d]
      label: $D_o$

parts:
  - ask:
      en: >-
        Find the lead angle at the mean diameter, and the torque $T_u$ that the thread alone needs
        to raise the load. Then, with the collar included, find the torque $T_R$ and the force $P$
        that raise it, and the jack's efficiency, as a number from 0 to 1.
      es: >-
        Calcule el ángulo de avance en el diámetro medio y el par $T_u$ que necesita la rosca sola
        para subir la carga. Después, incluido el collarín, calcule el par $T_R$ y la fuerza $P$
        para subirla, y la eficiencia del gato, como un número entre 0 y 1.
    points: 1.6
    steps:
      d_m:
        label: {en: Mean diameter, es: Diámetro medio}
        explain:
          en: The load acts halfway down the thread.
          es: La carga actúa a media profundidad de la rosca.
        formula: d - p / 2
        unit: mm
        mistakes:
          major-diameter:
            formula: d
            says:
              en: You used the major diameter. The thread works at $d_m = d - p/2$.
              es: Usó el diámetro mayor. La rosca trabaja en $d_m = d - p/2$.
      lam:
        symbol: \lambda
        label: {en: Lead angle, es: Ángulo de avance}
        explain:
          en: >-
            In one turn the screw advances its lead, which is the pitch times the number of starts.
          es: >-
            En una vuelta, el tornillo recorre su avance, que es el paso por el número de entradas.
        formula: atan(starts * p / (pi * d_m))
        unit: deg
        points: 0.3
        mistakes:
          pitch-for-lead:
            when: starts > 1
            formula: atan(p / (pi * d_m))
            says:
              en: You used the pitch. The lead is the pitch times the number of starts.
              es: Usó el paso. El avance es el paso por el número de entradas.
      T_up:
        symbol: T_u
        label: {en: Thread torque to raise, es: Par en la rosca al subir}
        explain:
          en: The thread is an inclined plane. Going up, the angle of friction adds to its slope.
          es: >-
            La rosca es un plano inclinado. Al subir, el ángulo de fricción se suma a su pendiente.
        formula: F * d_m / 2 * tan(atan(f) + lam)
        unit: N*m
        points: 0.5
        mistakes:
          diameter-as-arm:
            formula: 2 * T_up
            says:
              en: The arm of the force on the thread is $d_m/2$, not $d_m$.
              es: El brazo de la fuerza en la rosca es $d_m/2$, no $d_m$.
      T_c:
        label: {en: Collar torque, es: Par en el collarín}
        explain:
          en: Under uniform wear, friction acts at the collar's mean radius.
          es: Con desgaste uniforme, la fricción actúa en el radio medio del collarín.
        formula: F * f_c * (D_o + D_i) / 4
        unit: N*m
        mistakes:
          collar-diameter:
            formula: 2 * T_c
            says:
              en: The collar's friction acts at its mean radius, not at its mean diameter.
              es: La fricción del collarín actúa en su radio medio, no en su diámetro medio.
      T_R:
        label: {en: Total torque to raise, es: Par total para subir}
        explain:
          en: The lever overcomes both the thread and the collar.
          es: La palanca vence tanto la rosca como el collarín.
        formula: T_up + T_c
        unit: N*m
        points: 0.3
      P:
        label: {en: Force on the lever, es: Fuerza en la palanca}
        explain:
          en: Its moment about the axis is the total torque.
          es: Su momento respecto al eje es el par total.
        formula: T_R / R
        unit: N
        points: 0.2
      eta:
        label: {en: Efficiency, es: Eficiencia}
        explain:
          en: It is the work done on the load in one turn, over the work put in.
          es: Es el trabajo que recibe la carga en una vuelta, dividido entre el trabajo aportado.
        formula: F * starts * p / (2 * pi * T_R)
        points: 0.3
        mistakes:
          pitch-for-lead:
            when: starts > 1
            formula: eta / starts
            says:
              en: In one turn the load rises by the lead, not by the pitch.
              es: En una vuelta, la carga sube el avance, no el paso.
          thread-only:
            formula: F * starts * p / (2 * pi * T_up)
            says:
              en: That is the efficiency of the thread alone. Include the collar.
              es: Esa es la eficiencia de la rosca sola. Falta incluir el collarín.

  - ask:
      en: >-
        Find the total torque $T_L$ to lower the load: positive if it must be applied to bring the
        load down, and negative if the load must be held back. Is the thread self-locking by itself,
        without the collar? Does the whole jack hold the load when the lever is let go?
      es: >-
        Calcule el par total $T_L$ para bajar la carga: positivo si hay que aplicarlo para que baje,
        y negativo si hay que retenerla. ¿Es autobloqueante la rosca por sí sola, sin el collarín?
        ¿Sostiene la carga el gato completo al soltar la palanca?
    points: 0.9
    steps:
      T_down:
        symbol: T_d
        label: {en: Thread torque to lower, es: Par en la rosca al bajar}
        explain:
          en: Going down, the slope helps and friction resists.
          es: Al bajar, la pendiente ayuda y la fricción se opone.
        formula: F * d_m / 2 * tan(atan(f) - lam)
        unit: N*m
        mistakes:
          slope-less-friction:
            formula: -T_down
            says:
              en: >-
                To lower the load, the lead angle is taken from the angle of friction, not the other
                way round.
              es: Para bajar la carga, el ángulo de avance se resta del de fricción, y no al revés.
      T_L:
        label: {en: Total torque to lower, es: Par total para bajar}
        explain:
          en: The collar resists in both directions.
          es: El collarín se opone en ambos sentidos.
        formula: T_down + T_c
        unit: N*m
        points: 0.65
      locks:
        label:
          en: Is the thread self-locking?
          es: ¿Es autobloqueante la rosca?
        explain:
          en: >-
            It is if the thread alone needs a torque to lower the load, that is, if
            $f > \tan\lambda$. The sign of $T_L$ does not tell, since it includes the collar.
          es: >-
            Lo es si la rosca sola necesita un par para bajar la carga, es decir, si
            $f > \tan\lambda$. El signo de $T_L$ no lo indica, porque incluye el collarín.
        choose:
          "yes":
            when: f > tan(lam)
          "no":
            when: f <= tan(lam)
        points: 0.15
      holds:
        label:
          en: Does the jack hold the load?
          es: ¿Sostiene el gato la carga?
        explain:
          en: It does if a torque must be applied to lower the load.
          es: La sostiene si hay que aplicar un par para bajarla.
        choose:
          "yes":
            when: T_L > 0
          "no":
            when: T_L <= 0
        points: 0.1

  - ask:
      en: >-
        While the load is raised, the screw's core above the nut carries $F$ and $T_u$. Find its von
        Mises stress at the minor diameter, with no bending or stress concentration.
      es: >-
        Al subir la carga, el tramo del tornillo que queda sobre la tuerca soporta $F$ y $T_u$.
        Calcule el esfuerzo de von Mises en su núcleo, con el diámetro menor, sin flexión ni
        concentración de esfuerzos.
    points: 0.5
    steps:
      d_r:
        label: {en: Minor diameter, es: Diámetro menor}
        explain:
          en: The thread takes half a pitch from each side.
          es: La rosca quita medio paso de cada lado.
        formula: d - p
        unit: mm
        mistakes:
          mean-diameter:
            formula: d_m
            says:
              en: The core has the minor diameter, $d - p$, not the mean one.
              es: El núcleo tiene el diámetro menor, $d - p$, no el medio.
      sigma:
        label: {en: Compressive stress, es: Esfuerzo de compresión}
        explain: {en: The load is spread over the core., es: La carga se reparte sobre el núcleo.}
        formula: 4 * F / (pi * d_r^2)
        unit: MPa
      tau:
        label: {en: Shear stress, es: Esfuerzo cortante}
        explain:
          en: The collar's torque is spent in the head, and does not reach the core.
          es: El par del collarín se consume en la cabeza y no llega al núcleo.
        formula: 16 * T_up / (pi * d_r^3)
        unit: MPa
      vm:
        symbol: \sigma_\text{vM}
        label: {en: Von Mises stress, es: Esfuerzo de von Mises}
        explain:
          en: It is greatest at the surface of the core.
          es: Es máximo en la superficie del núcleo.
        formula: sqrt(sigma^2 + 3 * tau^2)
        unit: MPa
        points: 0.5

examples:
  original:
    given: {F: 15, d: 50, p: 8, starts: 3, f: 0.15, f_c: 0.15, outer_ratio: 2, inner_ratio: 1.3,
            R: 500}
    expect: {d_m: 46, lam: 9.429, T_up: 111.8, T_down: -5.411, T_c: 92.81, T_R: 204.6, T_L: 87.4,
             P: 409.3, eta: 0.28, locks: "no", holds: "yes", sigma: 10.83, tau: 7.688, vm: 17.16}
