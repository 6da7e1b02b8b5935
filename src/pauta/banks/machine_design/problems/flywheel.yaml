format: 1
title: {en: Flywheel for a fluctuating load, es: Volante para una carga fluctuante}
topic: clutches-and-brakes
difficulty: medium
minutes: 25
source:
  en: Khurmi and Gupta, Theory of Machines, example 16.6, turned into a design
  es: Khurmi y Gupta, Theory of Machines, ejemplo 16.6, planteado como diseño
statement:
  en: |
    A motor of constant torque drives a machine at a mean speed $n = {{ n }}$, with no losses. The
    machine's load torque varies linearly between the points below, and repeats every three turns. A
    flywheel on the same shaft must keep the coefficient of speed fluctuation,
    $C_s = (n_\max - n_\min) / n$, at {{ C_s }}.

    | $\theta$ | $0^\circ$ | $\theta_1 = {{ th_1 }}$ | $\theta_2 = {{ th_2 }}$ | $\theta_3 = {{ th_3 }}$ | $1080^\circ$ |
    |---|--:|--:|--:|--:|--:|
    | $T$ | $T_0 = {{ T_0 }}$ | $T_1 = {{ T_1 }}$ | $T_2 = {{ T_2 }}$ | $T_0$ | $T_0$ |
  es: |
    Un motor de par constante acciona, sin pérdidas, una máquina a una velocidad media
    $n = {{ n }}$. El par resistente de la máquina varía linealmente entre los puntos siguientes y
    se repite cada tres vueltas. Un volante montado en el mismo eje debe mantener en {{ C_s }} el
    coeficiente de fluctuación de la velocidad, $C_s = (n_\max - n_\min) / n$.

    | $\theta$ | $0^\circ$ | $\theta_1 = {{ th_1 }}$ | $\theta_2 = {{ th_2 }}$ | $\theta_3 = {{ th_3 }}$ | $1080^\circ$ |
    |---|--:|--:|--:|--:|--:|
    | $T$ | $T_0 = {{ T_0 }}$ | $T_1 = {{ T_1 }}$ | $T_2 = {{ T_2 }}$ | $T_0$ | $T_0$ |

given:
  T_0: {from: 300, to: 1000, by: 50, unit: N*m}
  T_1: {from: 2000, to: 4000, by: 100, unit: N*m}
  T_2: {from: 2000, to: 4000, by: 100, unit: N*m}
  th_1: {from: 60, to: 240, by: 30, unit: deg, symbol: \theta_1}
  working: {from: 120, to: 360, by: 30, unit: deg}
  falling: {from: 60, to: 240, by: 30, unit: deg}
  th_2: {formula: th_1 + working, unit: deg, symbol: \theta_2}
  th_3: {formula: th_2 + falling, unit: deg, symbol: \theta_3}
  n: {from: 200, to: 400, by: 10, unit: rpm}
  C_s: {from: 0.03, to: 0.08, by: 0.002}
  D: {from: 1100, to: 1600, by: 50, unit: mm}
  rho: 7200 kg/m^3
  ratio: {from: 1.5, to: 3, by: 0.5, symbol: k}

require:
  - min(T_1, T_2) > 1.1 * T_m
  - t <= D / 8
  - sigma <= 7 [MPa]

# A unit is one degree across, and 10 N·m up.
figure:
  - size: {height: 40}
  - arrow: {from: [0, 0], to: [1170, 0], kind: thin}
  - arrow: {from: [0, 0], to: [0, 450], kind: thin}
  - note: {at: [1205, 0], label: $\theta$}
  - note: {at: [45, 450], label: $T$}
  - line:
      through: [[0, 'T_0 / 10 [N*m]'], ['th_1 / [deg]', 'T_1 / 10 [N*m]'],
                ['th_2 / [deg]', 'T_2 / 10 [N*m]'], ['th_3 / [deg]', 'T_0 / 10 [N*m]'],
                [1080, 'T_0 / 10 [N*m]']]
      style: bold
  - line: {through: [['th_1 / [deg]', 0], ['th_1 / [deg]', 'T_1 / 10 [N*m]']], style: dashed}
  - line: {through: [['th_2 / [deg]', 0], ['th_2 / [deg]', 'T_2 / 10 [N*m]']], style: dashed}
  - line: {through: [['th_3 / [deg]', 0], ['th_3 / [deg]', 'T_0 / 10 [N*m]']], style: dashed}
  - line: {through: [[1080, 0], [1080, 'T_0 / 10 [N*m]']], style: dashed}
  - note: {at: [0, 'T_0 / 10 [N*m]'], mark: dot, label: $T_0$}
  - note: {at: ['th_1 / [deg]', 'T_1 / 10 [N*m]'], mark: dot, label: $T_1$}
  - note: {at: ['th_2 / [deg]', 'T_2 / 10 [N*m]'], mark: dot, label: $T_2$}
  - note: {at: [0, -35], label: $0$}
  - note: {at: ['th_1 / [deg]', -35], label: $\theta_1$}
  - note: {at: ['th_2 / [deg]', -35], label: $\theta_2$}
  - note: {at: ['th_3 / [deg]', -35], label: $\theta_3$}
  - note: {at: [1080, -35], label: $1080^\circ$}

parts:
  - ask:
      en: >-
        Find the motor's torque and power, the angle $\theta_a$ of the cycle at which the speed is
        greatest, and the greatest fluctuation of energy in a cycle.
      es: >-
        Calcule el par y la potencia del motor, el ángulo $\theta_a$ del ciclo en el que la
        velocidad es máxima y la máxima fluctuación de energía en un ciclo.
    points: 1.8
    steps:
      W:
        label: {en: Work in one cycle, es: Trabajo en un ciclo}
        explain:
          en: >-
            It is the area under the load torque, with the angles in radians. It is made of three
            trapezia and a rectangle.
          es: >-
            Es el área bajo el par resistente, con los ángulos en radianes. La forman tres trapecios
            y un rectángulo.
        formula: >-
          (T_0 + T_1) * th_1 / 2 + (T_1 + T_2) * (th_2 - th_1) / 2 + (T_2 + T_0) * (th_3 - th_2) / 2
          + T_0 * (6 * pi - th_3)
        unit: J
      T_m:
        label: {en: Torque of the motor, es: Par del motor}
        explain:
          en: Over a cycle, the motor supplies the work that the machine takes.
          es: En un ciclo, el motor aporta el trabajo que consume la máquina.
        formula: W / (6 * pi)
        unit: N*m
        points: 0.55
      w:
        symbol: \omega
        label: {en: Mean angular speed, es: Velocidad angular media}
        explain: {en: One turn is $2\pi$ radians., es: Una vuelta son $2\pi$ radianes.}
        formula: 2 * pi * n
        unit: rad/s
        mistakes:
          rpm:
            formula: 60 * n
            says:
              en: The speed must be in radians per second, not in rpm.
              es: La velocidad debe ir en radianes por segundo, no en rpm.
      P:
        label: {en: Power of the motor, es: Potencia del motor}
        explain:
          en: Thanks to the flywheel, the motor is sized for the mean torque.
          es: Gracias al volante, el motor se dimensiona para el par medio.
        formula: T_m * w
        unit: kW
        points: 0.2
      th_a:
        symbol: \theta_a
        label: {en: Angle of greatest speed, es: Ángulo de velocidad máxima}
        explain:
          en: The shaft speeds up until the rising load overtakes the motor's torque.
          es: El eje acelera hasta que el par resistente, al subir, alcanza al del motor.
        formula: th_1 * (T_m - T_0) / (T_1 - T_0)
        unit: deg
        points: 0.35
      th_b:
        symbol: \theta_b
        label: {en: Angle of least speed, es: Ángulo de velocidad mínima}
        explain:
          en: It slows until the load falls back to the motor's torque.
          es: Se frena hasta que el par resistente vuelve a bajar hasta el del motor.
        formula: th_3 - (th_3 - th_2) * (T_m - T_0) / (T_2 - T_0)
        unit: deg
      dE:
        symbol: \Delta E
        label: {en: Fluctuation of energy, es: Fluctuación de energía}
        explain:
          en: >-
            It is the area between the load and $T_m$, from $\theta_a$ to $\theta_b$: a triangle, a
            trapezium and another triangle.
          es: >-
            Es el área entre el par resistente y $T_m$, de $\theta_a$ a $\theta_b$: un triángulo, un
            trapecio y otro triángulo.
        formula: >-
          (T_1 - T_m) * (th_1 - th_a) / 2 + (T_1 + T_2 - 2 * T_m) * (th_2 - th_1) / 2
          + (T_2 - T_m) * (th_b - th_2) / 2
        unit: J
        points: 0.7
        mistakes:
          whole-work:
            formula: W
            says:
              en: >-
                That is the work of a whole cycle. The flywheel supplies only the part above $T_m$.
              es: >-
                Ese es el trabajo de todo el ciclo. El volante solo aporta la parte que queda sobre
                $T_m$.
          degrees:
            formula: dE / [deg]
            says:
              en: For an area to be an energy, its angles must be in radians.
              es: Para que el área sea una energía, los ángulos deben ir en radianes.

  - ask:
      en: >-
        All the inertia is in a thin rim of mean diameter $D = {{ D }}$ and density
        $\rho = {{ rho }}$. The width of its rectangular section is {{ ratio }} times its radial
        thickness $t$. Find the moment of inertia needed, the rim's mass, its thickness $t$, and its
        hoop stress at the mean speed. Neglect the spokes and the hub.
      es: >-
        Toda la inercia está en una llanta delgada de diámetro medio $D = {{ D }}$ y densidad
        $\rho = {{ rho }}$. El ancho de su sección rectangular es {{ ratio }} veces su espesor
        radial $t$. Calcule el momento de inercia necesario, la masa de la llanta, su espesor $t$ y
        su esfuerzo circunferencial a la velocidad media. Desprecie los brazos y el cubo.
    points: 1.2
    figure:
      - size: {height: 26}
      - line: {through: [[-9, 0], [9, 0]], style: bold}
      - line: {through: [[0, -9], [0, 9]], style: bold}
      - ring: {centre: [0, 0], inner: 9, outer: 11}
      - arc: {centre: [0, 0], radius: 10, style: centre}
      - arc: {centre: [0, 0], radius: 1.5, fill: light}
      - dimension: {from: [0, -10], to: [0, 10], side: left, show: D}
      - cross_section:
          at: [32, 0]
          width: ratio
          depth: 1
          width_label: '${{ ratio }}\,t$'
          depth_label: $t$
          label: {en: section of the rim, es: sección de la llanta}
    steps:
      I:
        label: {en: Moment of inertia, es: Momento de inercia}
        explain:
          en: Between its greatest and least speeds, the flywheel gives up $I \omega^2 C_s$.
          es: Entre sus velocidades máxima y mínima, el volante cede $I \omega^2 C_s$.
        formula: dE / (C_s * w^2)
        unit: kg*m^2
        points: 0.45
      m:
        label: {en: Mass of the rim, es: Masa de la llanta}
        explain: {en: All of it lies at the mean radius., es: Toda ella está en el radio medio.}
        formula: I / (D / 2)^2
        unit: kg
        points: 0.25
        mistakes:
          solid-disc:
            formula: 2 * m
            says:
              en: That is for a solid disc. A thin rim has $I = m r^2$.
              es: Eso vale para un disco macizo. En una llanta delgada, $I = m r^2$.
      t:
        label: {en: Thickness of the rim, es: Espesor de la llanta}
        explain:
          en: Its volume is its section times its mean circumference.
          es: Su volumen es la sección por la circunferencia media.
        formula: sqrt(m / (pi * D * rho * ratio))
        unit: mm
        points: 0.25
      sigma:
        label: {en: Hoop stress, es: Esfuerzo circunferencial}
        explain:
          en: In a thin ring it depends only on the density and the speed of the rim.
          es: En un anillo delgado solo depende de la densidad y de la velocidad periférica.
        formula: rho * (w * D / 2)^2
        unit: MPa
        points: 0.25

examples:
  original:
    given: {T_0: 750, T_1: 3000, T_2: 3000, th_1: 180, working: 360, falling: 180, n: 250,
            C_s: 0.072, D: 1200, ratio: 2}
    expect: {T_m: 1875, P: 49.09, th_a: 90, th_b: 630, dE: 8836, I: 179, m: 497.4, t: 95.72,
             sigma: 1.777}
