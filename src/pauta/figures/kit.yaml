# The kit's manual. docs/refresh.py makes figures.md from it, and the editor offers each element by
# its example. An item is some text, or else an element with an example. Each element's description
# is its class's docstring.
given: |
  L: 600 mm
  a: 240 mm
  h: 200 mm
  d: 30 mm
  D: 45 mm
  r: 4 mm
  F: 2 kN
  w: 3 kN/m
  T: 150 N*m
  theta: 30 deg
  k: 30 N/m
  c: 6 N*s/m
  m: 7 kg
  z_1: 16
  z_2: 28
  sigma_x: 100 MPa
  sigma_y: -40 MPa
  tau_xy: 48 MPa
  Se: 200 MPa
  Sy: 450 MPa
  Sut: 600 MPa
  N: 40000
  R: 6 ohm
  V: 12 V
page:
  - |
    # Figures

    A figure can be a picture of your own. Put a PNG, JPEG, SVG or PDF file in the problem's folder, and
    write `figure: gearbox.png`.

    Or Pauta can draw it, from a list of **elements**. Their positions and sizes are formulas, so each
    student's figure is drawn to their own data. This is a cantilever of length `L` with a force `F` at
    its tip:

    ```yaml
    figure:
      - beam: {to: L}
      - wall: {at: 0}
      - force: {at: L, show: F}
    ```

    Write `figure` at the top of the [problem file](problem-files.md), or in a part, and it is printed on
    the student's sheet. It may then use only givens. In a step, it is printed in the key, and may use
    steps too. The drawing is scaled to fit the page.

    | for | write |
    |---|---|
    | a place along a shaft or a beam | its distance from the left: `at: L / 2` |
    | any point | `at: [a, h]`, with x to the right and y up. Use lengths, or plain numbers for a sketch |
    | a point in a [truss](#truss), or in an [isometric view](#isometric-views) | its joint's name, or `[x, y, z]` |
    | a number with a unit | quotes round it: `['2 [m]', h]`, `angle: '30 [deg]'` |
    | a label such as "F = 2 kN" | `show: F`, or `show: [F, T]` for two. It takes the place of `label` |
    | any other label | `label: A`, or `label: '$b = {{ a }}$'`. Fields such as `end_label` take the same |
    | an element that only some students get | a condition among its fields: `if: theta > 0` |

    Labels are placed clear of lines and of each other, and `pauta check` warns if one cannot be.

    The rest of this page shows every element. Each picture is drawn by the lines beside it, which you
    can copy under `figure:`. Fields in bold are required, and the words in brackets are a field's choices.

    <!-- docs/refresh.py writes this page from src/pauta/figures/kit.yaml and the elements' docstrings. -->

    ## Shafts and beams
  - shaft: |
      - shaft:
          segments:
            - {to: a, diameter: D, fillet: r}
            - {to: L, diameter: d}
          grooves:
            - {at: 0.8 * L, diameter: 0.8 * d, radius: r}
  - diameter: |
      - shaft: {segments: [{to: L, diameter: d}]}
      - diameter: {at: a, show: d}
  - fillet: |
      - shaft:
          segments:
            - {to: a, diameter: D, fillet: r}
            - {to: L, diameter: d}
      - fillet: {at: a, show: r}
  - section: |
      - shaft: {segments: [{to: L, diameter: d}]}
      - section: {at: a, label: C}
  - crack: |
      - shaft: {segments: [{to: L, diameter: d}]}
      - crack: {at: a, depth: 3 * r, label: crack}
  - bearing: |
      - shaft: {segments: [{to: L, diameter: d}]}
      - bearing: {at: 0.1 * L, label: A}
      - bearing: {at: 0.5 * L, kind: roller}
      - bearing: {at: 0.9 * L, kind: plain}
  - disc: |
      - shaft: {segments: [{to: L, diameter: d}]}
      - disc: {at: 0.1 * L, show: m}
      - disc: {at: 0.35 * L, kind: pulley}
      - disc: {at: 0.6 * L, kind: spur, diameter: h}
      - disc: {at: 0.85 * L, kind: right_hand}
  - beam: |
      - beam: {to: L}
      - support: {at: 0}
      - support: {at: L, kind: roller}
  - cross_section: |
      - cross_section:
          at: [0, 0]
          width: d
          depth: D
          width_label: $b$
          depth_label: $h$
  - "## Frames, trusses and supports"
  - member: |
      - member: {through: [[0, 0], [0, h], [a, h]]}
      - wall: {at: [0, 0], side: below}
      - force: {at: [a, h], show: F}
  - truss: |
      - truss:
          joints:
            A: [0, 0]
            B: [a, h]
            C: [a, 0]
            D: [L, 0]
          bars: [AB, AC, BC, BD, CD]
      - support: {at: A}
      - support: {at: D, kind: roller}
      - force: {at: C, show: F}
  - support: |
      - member: {through: [[0, h], [L, 0]]}
      - support: {at: [0, h], side: left, label: A}
      - support:
          {at: [L, 0], kind: roller, angle: theta}
  - wall: |
      - beam: {to: a}
      - wall: {at: 0, label: A}
      - member: {through: [[1.4 * a, 0], [L, 0.15 * a]]}
      - wall: {at: [L, 0.15 * a], side: right, angle: '8 [deg]'}
  - ground: |
      - ground: {from: [0, 0], to: [a, 0]}
      - ground: {from: [a, 0], to: [L, h / 2]}
  - "## Loads"
  - force: |
      - beam: {to: L}
      - force: {at: 0, direction: up, label: $R$}
      - force: {at: a, show: F}
      - force: {at: 0.7 * L, along: [3, -4], label: $P$}
      - force: {at: L, angle: theta, label: $Q$}
  - distributed: |
      - beam: {to: L}
      - distributed: {to: a, value: w / 2}
      - distributed:
          {from: a, to: L, value: [w / 2, w], show: w}
  - couple: |
      - beam: {to: L}
      - couple: {at: a, direction: anticlockwise, show: T}
  - torque: |
      - shaft: {segments: [{to: L, diameter: d}]}
      - torque: {at: 0.2 * L, direction: anticlockwise}
      - torque: {at: 0.8 * L, show: T}
  - "## Dimensions"
  - dimension: |
      - member: {through: [[0, 0], [L, 0], [L, h]]}
      - dimension: {to: L}
      - dimension:
          {from: [L, 0], to: [L, h], side: right, show: h}
  - measure: |
      - arc: {centre: [0, 0], radius: D / 2}
      - measure: {from: [-D / 2, 0], to: [D / 2, 0], show: D}
  - angle: |
      - force: {at: [0, 0], angle: theta, end: tail, show: F}
      - angle: {at: [0, 0], to: theta, label: $\theta$}
  - axes: |
      - axes: {}
      - axes: {at: [1, 0], kind: isometric}
  - "## Machine elements"
  - pulley: |
      - pulley: {at: [0, 0], diameter: 2, turn: clockwise}
      - line: {through: [[-1, -3], [-1, 0]]}
      - line: {through: [[1, -2], [1, 0]]}
      - mass: {at: [-1, -3.6], width: 1.2, label: $m$}
      - force: {at: [1, -2], show: F}
  - belt: |
      - belt:
          pulleys:
            - {at: [0, 0], diameter: h / 2, turn: clockwise}
            - {at: [L, 0], diameter: h}
          upper_label: $F_2$
          lower_label: $F_1$
      - dimension: {from: [0, 0], to: [L, 0], show: L}
  - gear: |
      - gear:
          at: [0, 0]
          diameter: z_1
          teeth: z_1
          turn: clockwise
          show: z_1
      - gear:
          at: [(z_1 + z_2) / 2, 0]
          diameter: z_2
          teeth: z_2
          show: z_2
  - ring: |
      - ring: {centre: [0, 0], inner: 10, outer: 11}
      - ring:
          centre: [0, 0]
          inner: 8
          outer: 10
          from: '-60 [deg]'
          to: '60 [deg]'
          fill: black
  - coil_spring: |
      - coil_spring:
          from: [0, 0]
          to: [h, 0]
          diameter: D
          wire: 1.5 * r
          coils: 10
      - force: {at: [h, 0], direction: left, show: F}
      - ground: {from: [0, D], to: [0, -D]}
  - bolt: |
      - plate: {corners: [[-h, 0], [h, D]], hatch: rising}
      - plate: {corners: [[-h, 0], [h, -D]], hatch: falling}
      - bolt: {from: [0, D], to: [0, -D], diameter: d, show: d}
  - bolts: |
      - plate: {corners: [[-1, -1], [7, 3]]}
      - bolts:
          at: [[0, 0], [0, 2], [2, 2], [2, 0]]
          labels: [A, B, C, D]
      - force: {at: [7, 3], show: F}
  - screw: |
      - screw:
          from: [0, 0]
          to: [h, 0]
          diameter: D
          pitch: 3 * r
          starts: 2
  - weld: |
      - plate: {corners: [[-1, -1], [3, 3]]}
      - plate: {corners: [[0, 0], [7, 2]]}
      - weld:
          through: [[3, 2], [0, 2], [0, 0], [3, 0]]
          label: fillet weld
  - four_bar: |
      - four_bar:
          frame: 5
          crank: 2
          coupler: 6
          rocker: 4
          crank_label: $r_2$
  - "## Vibration"
  - spring: |
      - ground: {from: [0, 0.3], to: [0, -0.3]}
      - spring: {from: [0, 0], to: [2, 0], show: k}
  - damper: |
      - ground: {from: [0, 0.3], to: [0, -0.3]}
      - damper: {from: [0, 0], to: [2, 0], show: c}
  - mass: |
      - ground: {from: [0, 1], to: [0, -0.6]}
      - ground: {from: [0, -0.6], to: [4, -0.6]}
      - mass: {at: [3, 0], width: 1.2, kind: cart, label: $m$}
      - spring: {from: [0, 0], to: [3, 0], show: k}
  - |
    ## Isometric views

    In a figure with a `block`, a `rod` or isometric `axes`, any point may be `[x, y, z]`: y is up, x runs
    down to the right, and z down to the left. List what is furthest away first.
  - block: |
      - block: {from: [0, 0, 0], to: [L, D, h]}
      - force: {at: [L, D, h / 2], show: F}
      - dimension:
          from: [0, 0, h]
          to: [L, 0, h]
          offset: [0, 0, h / 2]
          show: L
  - rod: |
      - block: {from: [-d, -h / 2, -h / 2], to: [0, h / 2, h / 2]}
      - rod:
          through: [[0, 0, 0], [L, 0, 0], [L, 0, a]]
          diameter: D
          show: D
      - force: {at: [L, 0, a], end: tail, show: F}
  - |
    ## Circuits

    Lay a circuit out on a grid of pure numbers. A dot appears wherever three wires meet.
  - wire: |
      - voltage_source: {from: [0, 0], to: [0, 1], show: V}
      - resistor: {from: [1, 0], to: [1, 1]}
      - resistor: {from: [2, 0], to: [2, 1], show: R}
      - wire: {through: [[0, 1], [2, 1]]}
      - wire: {through: [[0, 0], [2, 0]]}
  - resistor: |
      - resistor: {from: [0, 0], to: [1, 0], show: R}
      - resistor: {from: [1, 0], to: [2, 0], kind: box}
  - capacitor: |
      - capacitor: {from: [0, 0], to: [1, 0], label: $C$}
  - inductor: |
      - inductor: {from: [0, 0], to: [1, 0], label: $L$}
  - switch: |
      - switch: {from: [0, 0], to: [1, 0], label: $t = 0$}
  - voltage_source: |
      - voltage_source: {from: [0, 0], to: [0, 1], show: V}
      - voltage_source: {from: [1, 0], to: [1, 1], kind: ac}
      - voltage_source: {from: [2, 0], to: [2, 1], kind: battery}
  - current_source: |
      - current_source: {from: [0, 0], to: [1, 0], label: $I$}
  - earth: |
      - resistor: {from: [0, 0], to: [1, 0]}
      - earth: {at: [1, 0]}
  - mesh_current: |
      - voltage_source: {from: [0, 0], to: [0, 1]}
      - resistor: {from: [0, 1], to: [1, 1]}
      - wire: {through: [[1, 1], [1, 0], [0, 0]]}
      - mesh_current: {at: [0.5, 0.5], label: $I_1$}
  - "## Anything else"
  - line: |
      - line: {through: [[0, 0], [8, 0], [2, 2]], fill: light}
      - line: {through: [[2, 2], [2, 0]], style: dashed, label: $h$}
  - arc: |
      - arc: {centre: [0, 0], radius: 2, to: '180 [deg]'}
      - arc: {centre: [6, 1], radius: 3, height: 1, fill: light}
  - plate: |
      - plate: {corners: [[0, 0], [4, 2]], label: A}
      - plate: {corners: [[5, 0], [9, 0], [9, 2]], hatch: rising}
  - arrow: |
      - arrow: {from: [0, 0], to: [3, 1], show: F}
      - arrow: {from: [4, 0], to: [7, 1], kind: moment}
      - arrow: {from: [8, 0], to: [11, 1], kind: thin}
  - note: |
      - line: {through: [[0, 0], [4, 0]]}
      - note: {at: [1, 0], mark: dot, label: G}
      - note: {at: [3, 0], mark: leader, label: surface}
  - size: |
      - size: {height: 20}
      - plate: {corners: [[0, 0], [1, 1]]}
  - |
    ## Diagrams

    These are mostly for a step's `figure`, in the key. Each is a drawing of its own. A student's key
    leaves it out if one of their values cannot be drawn, such as an infinity, or zero on a logarithmic axis.
  - beam_diagrams: |
      - beam_diagrams:
          length: L
          forces:
            - {at: 0, value: w * L / 6}
            - {at: L, value: w * L / 3}
          spread:
            - {from: 0, to: L, value: [0, -w]}
  - stress_element: |
      - stress_element:
          sigma_x: sigma_x
          sigma_y: sigma_y
          tau_xy: tau_xy
          cut: theta
          show: theta
  - mohr_circle: |
      - mohr_circle:
          sigma_x: sigma_x
          sigma_y: sigma_y
          tau_xy: tau_xy
  - failure_locus: |
      - failure_locus:
          sigma_1: sigma_x
          sigma_2: sigma_y
          strength: Sy
  - stress_blocks: |
      - stress_blocks:
          blocks:
            - {amplitude: Sy, show: N}
            - {amplitude: Se, label: $n_2$}
  - sn_line: |
      - sn_line:
          S_3: 0.9 * Sut
          S_6: Se
          stress: Se * (0.9 * Sut / Se)^(2 - log10(N) / 3)
          life: N
  - goodman: |
      - goodman:
          Se: Se
          Sut: Sut
          Sy: Sy
          mean: sigma_x
          alternating: tau_xy
  - plot: |
      - plot:
          for: a
          from: 0
          to: L
          y: F * a * (L - a) / L
          marks: [{x: a, y: F * a * (L - a) / L}]
