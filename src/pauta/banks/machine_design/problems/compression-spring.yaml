format: 1
title: {en: Design of a compression spring, es: Diseño de un resorte de compresión}
topic: springs
difficulty: medium
minutes: 25
source:
  en: Bhandari, Design of Machine Elements, example 10.1
  es: Bhandari, Design of Machine Elements, ejemplo 10.1
statement:
  en: |
    Design a helical spring of index $C = D/d = {{ C }}$ that deflects about $y = {{ y }}$ under a
    static force $F = {{ F }}$. $D$ is the mean diameter of the coils, and $d$ that of the wire. The
    spring's ends are squared and ground, which adds two inactive coils. The wire has a tensile
    strength $S_{ut} = {{ Sut }}$ and a shear modulus $G = {{ G }}$, and yields in shear at
    $S_{sy} = 0.5\,S_{ut}$. The figure does not show the true number of coils. In every stress, use
    Wahl's factor:

    $$K_W = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$
  es: |
    Diseñe un resorte helicoidal de índice $C = D/d = {{ C }}$ que se acorte aproximadamente
    $y = {{ y }}$ bajo una fuerza estática $F = {{ F }}$. $D$ es el diámetro medio de las espiras, y
    $d$, el del alambre. Los extremos son escuadrados y rectificados, lo que añade dos espiras
    inactivas. El alambre tiene una resistencia a la tracción $S_{ut} = {{ Sut }}$ y un módulo de
    rigidez $G = {{ G }}$, y su límite de fluencia en cortante es $S_{sy} = 0.5\,S_{ut}$. La figura
    no muestra el número real de espiras. Use en todos los esfuerzos el factor de Wahl:

    $$K_W = \frac{4C - 1}{4C - 4} + \frac{0.615}{C}$$

given:
  F: {from: 300, to: 2000, by: 50, unit: N}
  y: {from: 20, to: 50, by: 2, unit: mm}
  C: {from: 6, to: 9, by: 0.5}
  Sut: {from: 1000, to: 1500, by: 10, unit: MPa}
  G: 81370 MPa
  gap: {from: 0.75, to: 1.5, by: 0.25, unit: mm, symbol: g}
  n_d: {from: 1, to: 1.3, by: 0.05}

require:
  - 3 <= N_a <= 15
  - d <= 12 [mm]
  # With its coils rounded up, it must still deflect about y.
  - F / k <= 1.15 * y
  # It must not buckle between flat plates.
  - L_0 < 5.2 * D

figure:
  - size: {height: 40}
  - ground: {from: [-8, 0], to: [48, 0]}
  - coil_spring: {from: [0, 0], to: [0, 20], diameter: C, wire: 1, coils: 8}
  - coil_spring: {from: [21, 0], to: [21, 13], diameter: C, wire: 1, coils: 8}
  - coil_spring: {from: [41, 0], to: [41, 8], diameter: C, wire: 1, coils: 8}
  - force: {at: [21, 13], end: tip, label: $F$}
  - force: {at: [41, 8], end: tip, label: $F_s$}
  - note: {at: [0, -2.7], label: {en: free, es: libre}}
  - note: {at: [21, -2.7], label: {en: loaded, es: cargado}}
  - note: {at: [41, -2.7], label: {en: solid, es: cerrado}}
  - note: {at: [C / 2 + 0.5, 14.4], mark: leader, label: $d$}
  - dimension: {from: [-C / 2, 20], to: [C / 2, 20], offset: [0, 2], label: $D$}
  - dimension: {from: [-C / 2, 0], to: [-C / 2, 20], side: left, label: $L_0$}
  - dimension: {from: [41 + C / 2, 0], to: [41 + C / 2, 8], side: right, label: $L_s$}

parts:
  - ask:
      en: >-
        Find the least wire diameter for a design factor of {{ n_d }} on $S_{sy}$ under $F$, and
        round it up to a multiple of 0.5 mm. With that wire and the same index, find the number of
        active coils $N_a$ that gives the deflection $y$, rounded up to a whole number, and the rate
        of the resulting spring.
      es: >-
        Calcule el diámetro mínimo del alambre para un factor de diseño de {{ n_d }} sobre $S_{sy}$
        bajo $F$, y redondéelo hacia arriba a un múltiplo de 0,5 mm. Con ese alambre y el mismo
        índice, calcule el número de espiras activas $N_a$ que da la deflexión $y$, redondeado hacia
        arriba a un entero, y la rigidez del resorte resultante.
    points: 1.7
    steps:
      S_sy:
        label: {en: Yield strength in shear, es: Límite de fluencia en cortante}
        explain:
          en: The wire of a compression spring works in torsion.
          es: El alambre de un resorte de compresión trabaja a torsión.
        formula: 0.5 * Sut
        unit: MPa
      K_W:
        label: {en: Wahl's factor, es: Factor de Wahl}
        explain:
          en: It allows for direct shear and for the curvature of the wire.
          es: Tiene en cuenta el cortante directo y la curvatura del alambre.
        formula: (4 * C - 1) / (4 * C - 4) + 0.615 / C
      d_min:
        label: {en: Least wire diameter, es: Diámetro mínimo del alambre}
        explain:
          en: The stress $8 K_W F C / (\pi d^2)$ is set equal to $S_{sy} / n_d$.
          es: Se iguala el esfuerzo $8 K_W F C / (\pi d^2)$ a $S_{sy} / n_d$.
        formula: sqrt(8 * n_d * K_W * F * C / (pi * S_sy))
        unit: mm
        points: 0.65
        mistakes:
          no-wahl-factor:
            formula: d_min / sqrt(K_W)
            says: &no-wahl-factor {en: Wahl's factor is left out., es: Falta el factor de Wahl.}
      d:
        label: {en: Wire diameter chosen, es: Diámetro de alambre elegido}
        explain:
          en: Everything that follows uses this diameter.
          es: Todo lo que sigue se calcula con este diámetro.
        formula: ceil(d_min, 0.5 [mm])
        unit: mm
        points: 0.2
        mistakes:
          unrounded-wire:
            formula: d_min
            says:
              en: You went on with $d_\min$. The spring is made of a wire that can be bought.
              es: Siguió con $d_\min$. El resorte se fabrica con un alambre de medida comercial.
      D:
        label: {en: Mean coil diameter, es: Diámetro medio de la espira}
        explain: {en: The index is kept., es: Se mantiene el índice.}
        formula: C * d
        unit: mm
      N_min:
        label: {en: Coils for that deflection, es: Espiras para esa deflexión}
        explain:
          en: Each active coil deflects $8 F D^3 / (G d^4)$.
          es: Cada espira activa se acorta $8 F D^3 / (G d^4)$.
        formula: G * d^4 * y / (8 * F * D^3)
      N_a:
        label: {en: Active coils, es: Espiras activas}
        explain:
          en: With a whole number of coils, the spring deflects a little more than $y$.
          es: Con un número entero de espiras, el resorte se acorta algo más que $y$.
        formula: ceil(N_min)
        points: 0.45
      k:
        label: {en: Spring rate, es: Rigidez del resorte}
        explain: {en: Only the active coils deflect., es: Solo se deforman las espiras activas.}
        formula: G * d^4 / (8 * D^3 * N_a)
        unit: N/mm
        points: 0.4
        mistakes:
          total-coils:
            formula: G * d^4 / (8 * D^3 * (N_a + 2))
            says:
              en: The two end coils do not deflect. Use the active coils only.
              es: Las dos espiras de los extremos no se deforman. Use solo las activas.

  - ask:
      en: >-
        Find the solid length, with all the coils touching. Find the free length if, under $F$, a
        gap of {{ gap }} is left in each of the $N_a + 1$ spaces between coils. Find the safety
        factor $n_s$ on $S_{sy}$ when the spring is pressed solid. Can it be closed without
        yielding?
      es: >-
        Calcule la longitud sólida, con todas las espiras en contacto. Calcule la longitud libre
        para que, bajo $F$, quede una holgura de {{ gap }} en cada uno de los $N_a + 1$ espacios
        entre espiras. Calcule el factor de seguridad $n_s$ sobre $S_{sy}$ con el resorte cerrado.
        ¿Puede cerrarse sin que haya fluencia?
    points: 1.3
    steps:
      L_s:
        label: {en: Solid length, es: Longitud sólida}
        explain:
          en: With ground ends, each coil adds one wire diameter.
          es: Con extremos rectificados, cada espira aporta un diámetro de alambre.
        formula: (N_a + 2) * d
        unit: mm
        points: 0.2
        mistakes:
          active-coils-only:
            formula: N_a * d
            says:
              en: The two inactive coils also take up length.
              es: Las dos espiras inactivas también ocupan longitud.
      L_0:
        label: {en: Free length, es: Longitud libre}
        explain:
          en: Add the solid length, the gaps and the true deflection under $F$.
          es: Se suman la longitud sólida, las holguras y la deflexión real bajo $F$.
        formula: L_s + (N_a + 1) * gap + F / k
        unit: mm
        figures: 3
        points: 0.4
        mistakes:
          nominal-deflection:
            formula: L_s + (N_a + 1) * gap + y
            says:
              en: Once the coils are rounded, the deflection is $F/k$, not $y$.
              es: Tras redondear las espiras, la deflexión es $F/k$, no $y$.
      F_s:
        label: {en: Force that closes it, es: Fuerza de cierre}
        explain:
          en: The spring is linear until its coils touch.
          es: El resorte es lineal hasta que sus espiras se tocan.
        formula: k * (L_0 - L_s)
        also: F + k * (N_a + 1) * gap
        unit: N
      tau_s:
        label: {en: Stress when solid, es: Esfuerzo con el resorte cerrado}
        explain:
          en: No force can stress the wire more than this.
          es: Ninguna fuerza puede producir en el alambre un esfuerzo mayor.
        formula: K_W * 8 * F_s * D / (pi * d^3)
        unit: MPa
        mistakes:
          no-wahl-factor:
            formula: tau_s / K_W
            says: *no-wahl-factor
      n_s:
        label: {en: Safety factor when solid, es: Factor de seguridad al cierre}
        explain:
          en: It compares the yield strength in shear with that stress.
          es: Compara el límite de fluencia en cortante con ese esfuerzo.
        formula: S_sy / tau_s
        figures: 3
        points: 0.6
      safe:
        label:
          en: Does it close without yielding?
          es: ¿Se cierra sin fluencia?
        explain:
          en: It does if the factor is at least 1.
          es: Así es si el factor vale al menos 1.
        choose:
          "yes":
            when: n_s >= 1
          "no":
            when: n_s < 1
        points: 0.1

examples:
  original:
    given: {F: 1250, y: 30, C: 6, Sut: 1090, gap: 1, n_d: 1}
    expect: {S_sy: 545, K_W: 1.252, d_min: 6.625, d: 7, D: 42, N_min: 7.911, N_a: 8, k: 41.2,
             L_s: 70, L_0: 109.3, F_s: 1621, tau_s: 633, n_s: 0.861, safe: "no"}
