format: 1
title: {en: Bolted cover of a pressure cylinder, es: Tapa empernada de un cilindro a presión}
topic: fasteners
difficulty: hard
minutes: 40
source:
  en: Budynas and Nisbett, Shigley's Mechanical Engineering Design, 10th edition, problem 8-35
  es: Budynas y Nisbett, Shigley's Mechanical Engineering Design, 10.ª edición, problema 8-35
statement:
  en: >-
    A steel cover ($t_1 = {{ t_1 }}$ thick, $E_s = {{ E_s }}$) is bolted to the cast-iron flange
    ($t_2 = {{ t_2 }}$, $E_c = {{ E_c }}$) of a cylinder, with no washers or gasket. A static
    pressure $p = {{ p }}$ acts on a circle of diameter $D = {{ D }}$, and $N$ through bolts share
    its force equally. They are {{ bolt }} bolts of the same $E_s$, with diameter
    $d = {{ bolt.d }}$, tensile stress area $A_t = {{ bolt.A_t }}$ and proof strength
    $S_p = {{ S_p }}$. Their nuts are $H = {{ bolt.H }}$ high.
  es: >-
    Una tapa de acero (espesor $t_1 = {{ t_1 }}$, $E_s = {{ E_s }}$) se une con pernos a la brida de
    fundición gris ($t_2 = {{ t_2 }}$, $E_c = {{ E_c }}$) de un cilindro, sin arandelas ni empaque.
    Una presión estática $p = {{ p }}$ actúa sobre un círculo de diámetro $D = {{ D }}$, y su fuerza
    se reparte por igual entre $N$ pernos pasantes. Son pernos {{ bolt }} con el mismo $E_s$, de
    diámetro $d = {{ bolt.d }}$, área de esfuerzo a tracción $A_t = {{ bolt.A_t }}$ y resistencia de
    prueba $S_p = {{ S_p }}$. Sus tuercas tienen una altura $H = {{ bolt.H }}$.

tables:
  # Coarse metric threads, with the nuts of ISO 4032.
  bolts: |
    name, d [mm], A_t [mm^2], H [mm]
    M10, 10, 58, 8.4
    M12, 12, 84.3, 10.8
    M14, 14, 115, 12.8
    M16, 16, 157, 14.8
    M20, 20, 245, 18

functions:
  frustum:
    of: {E: GPa, t: mm, B: mm, d: mm}
    formula: >-
      pi * E * d * tan(30 [deg]) / ln((2 * t * tan(30 [deg]) + B - d) * (B + d) / ((2 * t * tan(30
      [deg]) + B + d) * (B - d)))
    unit: kN/mm

given:
  D: {from: 300, to: 800, by: 25, unit: mm}
  p: {from: 0.5, to: 2.5, by: 0.05, unit: MPa}
  t_1: {from: 16, to: 26, by: 1, unit: mm}
  thicker: {from: 2, to: 10, by: 1, unit: mm}
  t_2: {formula: t_1 + thicker, unit: mm}
  bolt: {table: bolts}
  # Classes 5.8, 8.8, 10.9 and 12.9. Up to M16, ISO 898-1 has 580 MPa for 8.8, so no class is named.
  S_p: {one_of: [380, 600, 830, 970], unit: MPa}
  n_d: {from: 2, to: 6, by: 0.5}
  E_s: 207 GPa
  E_c: 100 GPa

require:
  - 0 < l_d < l
  - 8 <= N <= 48
  # A spanner must fit between the nuts.
  - N <= D / bolt.d

figure:
  - size: {height: 24}
  - plate: {corners: [[-15, 0], [15, 1.6]], hatch: rising}
  - plate: {corners: [[-15, 0], [-10, 0], [-10, -7], [-11.3, -7], [-11.3, -2], [-15, -2]], hatch: falling}
  - plate: {corners: [[15, 0], [10, 0], [10, -7], [11.3, -7], [11.3, -2], [15, -2]], hatch: falling}
  - bolt: {from: [-13.2, 1.6], to: [-13.2, -2], diameter: 0.9}
  - bolt: {from: [13.2, 1.6], to: [13.2, -2], diameter: 0.9}
  - distributed: {from: [10, 0], to: [-10, 0], show: p}
  - dimension: {from: [-10, -7], to: [10, -7], side: below, show: D}

parts:
  - ask:
      en: |
        Bolts come in lengths that are multiples of 5 mm, threaded for $2d + 6\ \text{mm}$ from the
        tip. Choose the shortest that passes right through its nut, and find its stiffness within
        the grip. Find the stiffness of the members, and the joint constant $C$. Take the compressed
        material as two $30^\circ$ cones, which start from faces of diameter $1.5\,d$ and meet at
        mid-grip. A frustum of one material, with thickness $t$ and smaller diameter $B$, has the
        stiffness

        $$k = \frac{\pi E d \tan 30^\circ}{\ln \frac{(2t \tan 30^\circ + B - d)(B + d)}{(2t \tan 30^\circ + B + d)(B - d)}}$$
      es: |
        Los pernos se fabrican en longitudes que son múltiplos de 5 mm, con $2d + 6\ \text{mm}$ de
        rosca desde la punta. Elija el más corto que atraviese toda la tuerca y calcule su rigidez
        en la longitud de agarre. Calcule la rigidez de las piezas unidas y la constante de la
        unión, $C$. Suponga que el material comprimido forma dos conos de $30^\circ$, que parten de
        caras de diámetro $1.5\,d$ y se encuentran en la mitad del agarre. Un tronco de cono de un
        solo material, de espesor $t$ y diámetro menor $B$, tiene la rigidez

        $$k = \frac{\pi E d \tan 30^\circ}{\ln \frac{(2t \tan 30^\circ + B - d)(B + d)}{(2t \tan 30^\circ + B + d)(B - d)}}$$
    points: 1.6
    figure:
      - size: {height: 42}
      - plate: {corners: [[-t_1 - t_2, 0], [t_1 + t_2, t_1]], hatch: rising}
      - plate: {corners: [[-t_1 - t_2, 0], [t_1 + t_2, -t_2]], hatch: falling}
      - line:
          through: [[0.75 * bolt.d, t_1], [0.75 * bolt.d + 0.2887 * (t_1 + t_2), (t_1 - t_2) / 2],
                    [0.75 * bolt.d, -t_2], [-0.75 * bolt.d, -t_2],
                    [-0.75 * bolt.d - 0.2887 * (t_1 + t_2), (t_1 - t_2) / 2], [-0.75 * bolt.d, t_1]]
          style: thin
          fill: light
      - line: {through: [[-t_1 - t_2, 0], [t_1 + t_2, 0]]}
      - line:
          through: [[-0.75 * bolt.d - 0.2887 * (t_1 + t_2), (t_1 - t_2) / 2],
                    [0.75 * bolt.d + 0.2887 * (t_1 + t_2), (t_1 - t_2) / 2]]
          style: dashed
      - bolt: {from: [0, t_1], to: [0, -t_2], diameter: bolt.d}
      - note:
          at: [0.75 * bolt.d + 0.2887 * t_1, t_1 / 2]
          mark: leader
          label: {en: $30^\circ$ to the axis, es: $30^\circ$ con el eje}
      - note: {at: [-1.4 * (t_1 + t_2), t_1 / 2], label: {en: steel, es: acero}}
      - note: {at: [-1.4 * (t_1 + t_2), -t_2 / 2], label: {en: cast iron, es: fundición}}
      - dimension: {from: [t_1 + t_2, 0], to: [t_1 + t_2, t_1], side: right, show: t_1}
      - dimension: {from: [t_1 + t_2, 0], to: [t_1 + t_2, -t_2], side: right, show: t_2}
      - dimension:
          from: [-0.75 * bolt.d, -t_2 - 0.85 * bolt.d]
          to: [0.75 * bolt.d, -t_2 - 0.85 * bolt.d]
          side: below
          label: $1.5\,d$
    steps:
      l:
        label: {en: Grip, es: Longitud de agarre}
        explain:
          en: It is the thickness of the cover and the flange.
          es: Es el espesor de la tapa más el de la brida.
        formula: t_1 + t_2
        unit: mm
      L:
        label: {en: Length of the bolt, es: Longitud del perno}
        explain: {en: It must span the grip and the nut., es: Debe abarcar el agarre y la tuerca.}
        formula: ceil(l + bolt.H, 5 [mm])
        unit: mm
        points: 0.2
      l_d:
        label: {en: Unthreaded length, es: Longitud sin rosca}
        explain: {en: The rest of the grip is threaded., es: El resto del agarre está roscado.}
        formula: L - (2 * bolt.d + 6 [mm])
        unit: mm
      A_d:
        label: {en: Area of the shank, es: Área del vástago}
        explain:
          en: The unthreaded part has the full diameter.
          es: La parte sin rosca tiene el diámetro nominal.
        formula: pi * bolt.d^2 / 4
        unit: mm^2
      k_b:
        label: {en: Stiffness of the bolt, es: Rigidez del perno}
        explain:
          en: The shank and the thread within the grip are two springs in series.
          es: El vástago y la rosca que queda dentro del agarre son dos resortes en serie.
        formula: E_s / (l_d / A_d + (l - l_d) / bolt.A_t)
        unit: kN/mm
        points: 0.5
        mistakes:
          shank-area:
            formula: E_s * A_d / l
            says:
              en: The threaded part of the grip has the area $A_t$, not that of the shank.
              es: La parte roscada del agarre tiene el área $A_t$, no la del vástago.
          whole-thread:
            formula: E_s / (l_d / A_d + (L - l_d) / bolt.A_t)
            says:
              en: Only the thread that lies within the grip is stretched.
              es: Solo se estira la rosca que queda dentro del agarre.
      k_1:
        label: {en: Frustum in the cover, es: Tronco de cono de la tapa}
        explain:
          en: The upper cone starts in the steel.
          es: El cono superior empieza en el acero.
        formula: frustum(E_s, t_1, 1.5 * bolt.d, bolt.d)
        unit: kN/mm
      t_m:
        label: {en: Thickness of the middle frustum, es: Espesor del tronco intermedio}
        explain:
          en: The upper cone goes on into the flange, as far as mid-grip.
          es: El cono superior continúa en la brida hasta la mitad del agarre.
        formula: l / 2 - t_1
        unit: mm
      B_m:
        label:
          en: Smaller diameter of the middle frustum
          es: Diámetro menor del tronco intermedio
        explain:
          en: The cone has widened through the cover.
          es: El cono se ha ensanchado al atravesar la tapa.
        formula: 1.5 * bolt.d + 2 * t_1 * tan(30 [deg])
        unit: mm
      k_2:
        label: {en: Middle frustum, es: Tronco de cono intermedio}
        explain: {en: It is of cast iron., es: Es de fundición.}
        formula: frustum(E_c, t_m, B_m, bolt.d)
        unit: kN/mm
      k_3:
        label: {en: Lower frustum, es: Tronco de cono inferior}
        explain:
          en: The cone that starts at the nut is all in cast iron.
          es: El cono que parte de la tuerca queda entero en la fundición.
        formula: frustum(E_c, l / 2, 1.5 * bolt.d, bolt.d)
        unit: kN/mm
      k_m:
        label: {en: Stiffness of the members, es: Rigidez de las piezas}
        explain:
          en: The three frusta carry the same force, so they are in series.
          es: Los tres troncos soportan la misma fuerza, así que están en serie.
        formula: 1 / (1 / k_1 + 1 / k_2 + 1 / k_3)
        unit: kN/mm
        points: 0.7
        mistakes:
          in-parallel:
            formula: k_1 + k_2 + k_3
            says:
              en: >-
                The frusta are in series: add the inverses of their stiffnesses.
              es: >-
                Los troncos están en serie: se suman las inversas de sus rigideces.
      C:
        label: {en: Joint constant, es: Constante de la unión}
        explain:
          en: It is the share of the external load that the bolt takes.
          es: Es la fracción de la carga externa que toma el perno.
        formula: k_b / (k_b + k_m)
        points: 0.2

  - ask:
      en: >-
        Find the preload $F_i$ of each bolt, which is 75 % of its proof load. The joint must stand
        {{ n_d }} times the pressure $p$ without opening, and with no bolt over its proof load.
        Choose the least $N$ that is enough and is a multiple of 4. With that $N$, find three
        factors: $n_p$, the proof load divided by a bolt's total load under $p$; $n_L$, the multiple
        of $p$ that would bring a bolt to its proof load if the joint stayed closed; and $n_0$, the
        multiple of $p$ that would open the joint if the bolts stayed elastic.
      es: >-
        Calcule la precarga $F_i$ de cada perno, que es el 75 % de su carga de prueba. La unión debe
        soportar {{ n_d }} veces la presión $p$ sin separarse y sin que los pernos superen su carga
        de prueba. Elija el menor $N$ suficiente que sea múltiplo de 4. Con ese $N$, calcule tres
        factores: $n_p$, la carga de prueba dividida entre la carga total de un perno bajo $p$;
        $n_L$, el múltiplo de $p$ que llevaría un perno a su carga de prueba si la unión siguiera
        cerrada; y $n_0$, el múltiplo de $p$ que separaría la unión si los pernos siguieran siendo
        elásticos.
    points: 1.4
    steps:
      P:
        label: {en: Force on the cover, es: Fuerza sobre la tapa}
        explain: {en: All the bolts share it., es: Se reparte entre todos los pernos.}
        formula: p * pi * D^2 / 4
        unit: kN
      F_p:
        label: {en: Proof load, es: Carga de prueba}
        explain:
          en: A bolt is weakest in its thread.
          es: La parte más débil del perno es la rosca.
        formula: bolt.A_t * S_p
        unit: kN
        mistakes:
          shank-area:
            formula: A_d * S_p
            says:
              en: The proof load is found with $A_t$, not with the area of the shank.
              es: La carga de prueba se calcula con $A_t$, no con el área del vástago.
      F_i:
        label: {en: Preload, es: Precarga}
        explain:
          en: This is the usual preload for a joint that will be opened again.
          es: Es la precarga habitual en una unión desmontable.
        formula: 0.75 * F_p
        unit: kN
        points: 0.15
      N_min:
        label: {en: Bolts needed, es: Pernos necesarios}
        explain:
          en: >-
            The first term keeps the bolts within their proof load, and the second keeps the joint
            closed.
          es: >-
            El primer término evita que los pernos superen su carga de prueba, y el segundo, que la
            unión se separe.
        formula: n_d * P * max(C / (F_p - F_i), (1 - C) / F_i)
      N:
        label: {en: Number of bolts, es: Número de pernos}
        explain:
          en: It is rounded up to a multiple of 4.
          es: Se redondea hacia arriba a un múltiplo de 4.
        formula: ceil(N_min, 4)
        points: 0.5
      n_p:
        label: {en: Factor on the proof load, es: Factor sobre la carga de prueba}
        explain:
          en: A bolt carries its preload, and the share $C$ of its part of $P$.
          es: Cada perno soporta su precarga y la fracción $C$ de su parte de $P$.
        formula: F_p / (F_i + C * P / N)
        figures: 3
        points: 0.25
        mistakes:
          load-not-shared:
            formula: F_p / (F_i + C * P)
            says: &load-not-shared
              en: Each bolt takes only $P/N$.
              es: A cada perno le corresponde solo $P/N$.
      n_L:
        label: {en: Load factor, es: Factor de carga}
        explain:
          en: Only the external load grows. The preload stays as it is.
          es: Solo crece la carga externa. La precarga no cambia.
        formula: N * (F_p - F_i) / (C * P)
        points: 0.25
        mistakes:
          load-not-shared:
            formula: n_L / N
            says: *load-not-shared
      n_0:
        label: {en: Factor against separation, es: Factor contra la separación}
        explain:
          en: The joint opens when the share $1 - C$ of the load has used up the preload.
          es: La unión se separa cuando la fracción $1 - C$ de la carga anula la precarga.
        formula: N * F_i / ((1 - C) * P)
        points: 0.25
        mistakes:
          load-not-shared:
            formula: n_0 / N
            says: *load-not-shared
          bolts-share:
            formula: N * F_i / (C * P)
            says:
              en: The members are relieved by the share $1 - C$ of the load, not by $C$.
              es: Las piezas se descargan en la fracción $1 - C$ de la carga, no en $C$.

examples:
  # The book's statement has a 900 mm seal, but its answers need the 800 mm of its figure.
  original:
    given: {D: 800, p: 0.55, t_1: 20, thicker: 5, bolt: M10, S_p: 830, n_d: 6}
    expect: {P: 276.5, l: 45, L: 55, l_d: 29, k_b: 320.9, k_1: 3503, k_2: 45900, k_3: 1632,
             k_m: 1087, C: 0.2279, F_p: 48.14, F_i: 36.11, N_min: 35.47, N: 36, n_p: 1.272,
             n_L: 6.876, n_0: 6.089}
