format: 1
title: {en: Multi-disc clutch, es: Embrague multidisco}
topic: clutches-and-brakes
difficulty: easy
minutes: 20
source:
  en: Bhandari, Design of Machine Elements, example 11.9
  es: Bhandari, Design of Machine Elements, ejemplo 11.9
statement:
  en: >-
    A wet multi-disc clutch must transmit $T = {{ T }}$. Its driving and driven discs alternate, and
    one axial force $F$ clamps the whole stack. Each friction face, where two discs touch, is a ring
    of outer diameter $D = {{ D }}$ and inner diameter $d$. The coefficient of friction is
    $f = {{ f }}$, and the pressure may nowhere exceed $p_a = {{ p_a }}$ once the clutch has worn
    in. The figure shows neither the true $d$ nor the true number of discs.
  es: >-
    Un embrague multidisco en baño de aceite debe transmitir $T = {{ T }}$. Sus discos conductores y
    conducidos se alternan, y una sola fuerza axial $F$ aprieta todo el paquete. Cada superficie de
    fricción, donde se tocan dos discos, es un anillo de diámetro exterior $D = {{ D }}$ y diámetro
    interior $d$. El coeficiente de fricción es $f = {{ f }}$ y, una vez asentado el embrague, la
    presión no debe superar $p_a = {{ p_a }}$ en ningún punto. La figura no muestra el valor real de
    $d$ ni el número real de discos.

given:
  T: {from: 60, to: 400, by: 5, unit: N*m}
  D: {from: 100, to: 180, by: 2, unit: mm}
  f: {from: 0.06, to: 0.12, by: 0.01}
  p_a: {from: 0.3, to: 0.8, by: 0.05, unit: MPa}

require:
  - 4 <= z <= 16

figure:
  - size: {height: 42}
  # The drum holds the driving discs, and the inner shaft the driven ones.
  - plate:
      corners: [[-14, 1.5], [-9, 1.5], [-9, 12.5], [7, 12.5], [7, 11], [-7.5, 11], [-7.5, -11],
                [7, -11], [7, -12.5], [-9, -12.5], [-9, -1.5], [-14, -1.5]]
      hatch: rising
  - plate:
      corners: [[-6, 4], [6, 4], [6, 1.5], [14, 1.5], [14, -1.5], [6, -1.5], [6, -4], [-6, -4]]
      hatch: falling
  - plate: {corners: [[-7.5, 5], [-4.5, 11]]}
  - plate: {corners: [[-7.5, -5], [-4.5, -11]]}
  - line: {through: [[-4.5, 4], [-3.5, 4], [-3.5, 10], [-4.5, 10]], fill: black}
  - line: {through: [[-4.5, -4], [-3.5, -4], [-3.5, -10], [-4.5, -10]], fill: black}
  - plate: {corners: [[-3.5, 5], [-2.5, 11]]}
  - plate: {corners: [[-3.5, -5], [-2.5, -11]]}
  - note: {at: [0, 7.5], label: $\cdots$}
  - note: {at: [0, -7.5], label: $\cdots$}
  - line: {through: [[2.5, 4], [3.5, 4], [3.5, 10], [2.5, 10]], fill: black}
  - line: {through: [[2.5, -4], [3.5, -4], [3.5, -10], [2.5, -10]], fill: black}
  - plate: {corners: [[3.5, 5], [5, 11]]}
  - plate: {corners: [[3.5, -5], [5, -11]]}
  - line: {through: [[-15, 0], [15, 0]], style: centre}
  - arrow: {from: [13, 7.5], to: [5, 7.5], label: $F/2$}
  - arrow: {from: [13, -7.5], to: [5, -7.5], label: $F/2$}
  - note: {at: [-14, 3.5], label: {en: input, es: entrada}}
  - note: {at: [18.5, 0], label: {en: output, es: salida}}
  - ring: {centre: [35, 0], inner: 5, outer: 10}
  - note: {at: [35, 12], label: {en: one friction face, es: una superficie de fricción}}
  - measure: {from: [30, 0], to: [40, 0], label: $d$}
  - dimension: {from: [35, -10], to: [35, 10], side: right, show: D}

parts:
  - ask:
      en: >-
        Assume uniform wear. Find the $d$ that gives the greatest torque for this $D$ and $p_a$, and
        use it unrounded. Find the force $F$ that brings the peak pressure to $p_a$, and the least
        even number $z$ of friction faces that transmits $T$. Find the number of discs $N$, driving
        and driven together, with both end discs counted, and the torque $T_w$ that the clutch can
        then transmit.
      es: >-
        Suponga desgaste uniforme. Calcule el diámetro $d$ que hace máximo el par transmisible con
        estos valores de $D$ y $p_a$, y úselo sin redondear. Calcule la fuerza $F$ con la que la
        presión máxima llega a $p_a$ y el menor número $z$ de superficies de fricción, múltiplo de
        2, que transmite $T$. Calcule el total de discos $N$, conductores y conducidos, incluidos
        los dos de los extremos, y el par $T_w$ que puede transmitir entonces el embrague.
    points: 2.1
    steps:
      d:
        label: {en: Inner diameter, es: Diámetro interior}
        explain:
          en: >-
            Under uniform wear, the torque goes as $d\,(D^2 - d^2)$. Its derivative, $D^2 - 3d^2$,
            is zero here.
          es: >-
            Con desgaste uniforme, el par es proporcional a $d\,(D^2 - d^2)$. Su derivada,
            $D^2 - 3d^2$, se anula en este valor.
        formula: D / sqrt(3)
        unit: mm
        points: 0.5
      F:
        label: {en: Clamping force, es: Fuerza de apriete}
        explain:
          en: Pressure times radius is constant, so the pressure peaks at the inner edge.
          es: >-
            El producto de la presión por el radio es constante, así que la presión es máxima en el
            borde interior.
        formula: pi * p_a * d * (D - d) / 2
        unit: N
        points: 0.5
        mistakes:
          peak-pressure-everywhere:
            formula: pi * p_a * (D^2 - d^2) / 4
            says:
              en: Under uniform wear, the pressure is $p_a$ only at the inner edge.
              es: Con desgaste uniforme, la presión solo vale $p_a$ en el borde interior.
          diameters-as-radii:
            formula: 4 * F
            says: &diameters-as-radii
              en: You put diameters into a formula for radii.
              es: Puso diámetros en una fórmula escrita para radios.
      T_1:
        label: {en: Torque of one face, es: Par de una superficie}
        explain:
          en: Every face carries the whole of $F$, and friction acts at the mean radius.
          es: Cada superficie soporta toda la fuerza $F$, y la fricción actúa en el radio medio.
        formula: f * F * (D + d) / 4
        unit: N*m
        mistakes:
          diameters-as-radii:
            formula: 2 * T_1
            says: *diameters-as-radii
      z_min:
        label: {en: Faces needed, es: Superficies necesarias}
        explain: {en: The torques of the faces add., es: Los pares de las superficies se suman.}
        formula: T / T_1
      z:
        label: {en: Friction faces, es: Superficies de fricción}
        explain:
          en: With an even number, both end discs turn with the same shaft.
          es: Si el número es múltiplo de 2, los dos discos de los extremos giran con el mismo eje.
        formula: ceil(z_min, 2)
        points: 0.55
      discs:
        symbol: N
        label: {en: Discs in all, es: Total de discos}
        explain:
          en: Each face lies between two discs.
          es: Cada superficie queda entre dos discos.
        formula: z + 1
        exact: true
        points: 0.2
        mistakes:
          discs-for-faces:
            formula: z
            says:
              en: There is one more disc than there are faces.
              es: Hay un disco más que superficies de fricción.
      T_w:
        label: {en: Torque when worn in, es: Par una vez asentado}
        explain:
          en: It is over $T$, since the faces were rounded up.
          es: Supera a $T$, porque el número de superficies se redondeó hacia arriba.
        formula: z * T_1
        unit: N*m
        points: 0.35
        mistakes:
          force-shared:
            formula: T_1
            says: &force-shared
              en: The faces do not share $F$. Each one carries all of it.
              es: Las superficies no se reparten $F$. Cada una la soporta entera.

  - ask:
      en: >-
        While the clutch is new, its pressure is uniform. With the same $F$ and $z$, find that
        pressure and the torque $T_p$ that it can transmit.
      es: >-
        Mientras el embrague es nuevo, la presión es uniforme. Con los mismos valores de $F$ y $z$,
        calcule esa presión y el par $T_p$ que puede transmitir.
    points: 0.9
    steps:
      p_u:
        label: {en: Uniform pressure, es: Presión uniforme}
        explain:
          en: The force is spread over the area of one face.
          es: La fuerza se reparte sobre el área de una superficie.
        formula: 4 * F / (pi * (D^2 - d^2))
        unit: MPa
        points: 0.3
        mistakes:
          force-shared:
            formula: p_u / z
            says: *force-shared
      T_p:
        label: {en: Torque when new, es: Par del embrague nuevo}
        explain:
          en: Friction now acts a little further out, so designing for uniform wear is safe.
          es: >-
            La fricción actúa ahora algo más afuera, así que diseñar con desgaste uniforme es
            conservador.
        formula: z * f * F * (D^3 - d^3) / (3 * (D^2 - d^2))
        unit: N*m
        figures: 3
        points: 0.6
        mistakes:
          uniform-wear:
            formula: z * T_1
            says:
              en: >-
                That is the torque under uniform wear. Uniform pressure has a larger friction
                radius.
              es: >-
                Ese es el par con desgaste uniforme. Con presión uniforme, el radio de fricción es
                mayor.

examples:
  original:
    given: {T: 75, D: 100, f: 0.1, p_a: 0.5}
    expect: {d: 57.74, F: 1917, T_1: 7.557, z_min: 9.924, z: 10, discs: 11, T_w: 75.57, p_u: 0.366,
             T_p: 77.38}
