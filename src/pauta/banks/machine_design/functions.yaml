# The textbook formulas that any problem can call. Those that are read from a chart, or that share
# their constants with a printed table, are in concentration.py and endurance.py.
functions:
  # The endurance limit of a steel part. shigley-10 stands for the 8th to 10th editions.
  specimen_limit:
    of: {Sut: MPa}
    formula: if(Sut <= 1400 [MPa], 0.5 * Sut, 700 [MPa])
    unit: MPa
    valid: Sut > 0
    source: Budynas and Nisbett, Shigley's Mechanical Engineering Design; for steel
  size_factor:
    of:
      d: mm
      edition: {one_of: [shigley-10, shigley-11, norton], default: shigley-10}
    formula: >-
      if(edition == "norton",
        if(d <= 8 [mm], 1, if(d <= 250 [mm], 1.189 * (d / [mm])^-0.097, 0.6)),
      if(edition == "shigley-11" and d < 7.62 [mm], 1,
        if(d <= 51 [mm], 1.24 * (d / [mm])^-0.107, 1.51 * (d / [mm])^-0.157)))
    valid: 2.79 [mm] <= d <= 254 [mm] or (d > 0 and edition == "norton")
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; Norton, Machine Design; in
      bending and torsion
  reliability_factor:
    of: {reliability: '%'}
    formula: 1 - 0.08 * normal_variate(reliability)
    valid: 50 [%] <= reliability <= 99.9999 [%]
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; for a scatter of 8 % in the
      endurance limit
  equivalent_diameter_round:
    of: {d: mm}
    formula: 0.37 * d
    unit: mm
    valid: d > 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; a round bar in bending that does
      not rotate
  equivalent_diameter_rectangle:
    of: {h: mm, b: mm}
    formula: 0.808 * sqrt(h * b)
    unit: mm
    valid: h > 0 and b > 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; a rectangular bar in bending
  load_factor:
    of:
      load: {one_of: [bending, axial, torsion]}
    formula: if(load == "bending", 1, if(load == "axial", 0.85, 0.59))
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; use bending when the loads are
      combined by von Mises
  temperature_factor:
    of:
      T: degC
      edition: {one_of: [shigley-10, shigley-11, norton], default: shigley-10}
    formula: >-
      if(edition == "shigley-10",
        0.975 + 0.432e-3 * ((T - 0 [degF]) / [degF]) - 0.115e-5 * ((T - 0 [degF]) / [degF])^2
        + 0.104e-8 * ((T - 0 [degF]) / [degF])^3 - 0.595e-12 * ((T - 0 [degF]) / [degF])^4,
      if(edition == "shigley-11",
        0.99 + 5.9e-4 * ((T - 0 [degC]) / [degC]) - 2.1e-6 * ((T - 0 [degC]) / [degC])^2,
        if(T <= 450 [degC], 1, 1 - 0.0058 * (((T - 0 [degC]) / [degC]) - 450))))
    valid: 20 [degC] <= T <= if(edition == "norton", 550 [degC], 538 [degC])
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; Norton, Machine Design; for
      steel

  # Notches. Neuber's constant is a cubic in Sut, in √mm.
  notch_sensitivity:
    of:
      Sut: MPa
      r: mm
      load: {one_of: [bending, torsion], default: bending}
    formula: >-
      if(load == "bending",
        1 / (1 + (1.24 - 2.25e-3 * (Sut / [MPa]) + 1.60e-6 * (Sut / [MPa])^2
          - 4.11e-10 * (Sut / [MPa])^3) / sqrt(r / [mm])),
        1 / (1 + (0.958 - 1.83e-3 * (Sut / [MPa]) + 1.43e-6 * (Sut / [MPa])^2
          - 4.11e-10 * (Sut / [MPa])^3) / sqrt(r / [mm])))
    valid: r > 0 and 340 [MPa] <= Sut <= if(load == "torsion", 1500 [MPa], 1700 [MPa])
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design, 11th edition; Neuber's equation
      for steel
  kt_plate_hole:
    of: {d: mm, w: mm}
    formula: 3 - 3.14 * (d / w) + 3.667 * (d / w)^2 - 1.527 * (d / w)^3
    valid: 0 <= d < w
    source: a fit of Peterson's chart for a central hole in tension, on the net section

  # Safety factors and the S-N line. Stresses include their Kf, and a compressive mean stress is
  # given no credit.
  goodman:
    of: {sigma_a: MPa, sigma_m: MPa, Se: MPa, Sut: MPa}
    formula: if(sigma_m > 0, 1 / (sigma_a / Se + sigma_m / Sut), Se / sigma_a)
    valid: sigma_a >= 0 and Se > 0
    source: Budynas and Nisbett, Shigley's Mechanical Engineering Design; for proportional loading
  soderberg:
    of: {sigma_a: MPa, sigma_m: MPa, Se: MPa, Sy: MPa}
    formula: if(sigma_m > 0, 1 / (sigma_a / Se + sigma_m / Sy), Se / sigma_a)
    valid: sigma_a >= 0 and Se > 0
    source: Budynas and Nisbett, Shigley's Mechanical Engineering Design; for proportional loading
  gerber:
    of: {sigma_a: MPa, sigma_m: MPa, Se: MPa, Sut: MPa}
    formula: >-
      if(sigma_m > 0, 2 / (sigma_a / Se + sqrt((sigma_a / Se)^2 + (2 * sigma_m / Sut)^2)), Se /
      sigma_a)
    valid: sigma_a >= 0 and Se > 0
    source: Budynas and Nisbett, Shigley's Mechanical Engineering Design; for proportional loading
  asme_elliptic:
    of: {sigma_a: MPa, sigma_m: MPa, Se: MPa, Sy: MPa}
    formula: if(sigma_m > 0, 1 / sqrt((sigma_a / Se)^2 + (sigma_m / Sy)^2), Se / sigma_a)
    valid: sigma_a >= 0 and Se > 0
    source: Budynas and Nisbett, Shigley's Mechanical Engineering Design; for proportional loading
  langer:
    of: {sigma_a: MPa, sigma_m: MPa, Sy: MPa}
    formula: Sy / (sigma_a + abs(sigma_m))
    valid: sigma_a >= 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; against yielding in the first
      cycle
  von_mises:
    of: {sigma: MPa, tau: MPa}
    formula: sqrt(sigma^2 + 3 * tau^2)
    unit: MPa
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; one normal stress with one shear
      stress
  reversed_stress:
    of: {sigma_a: MPa, sigma_m: MPa, Sut: MPa}
    formula: sigma_a / (1 - sigma_m / Sut)
    unit: MPa
    valid: 0 <= sigma_m < Sut
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; the fully reversed stress that
      does the same harm, by Goodman
  strength_fraction:
    of: {Sut: MPa}
    formula: if(Sut < 500 [MPa], 0.9, 1.06 - 4.1e-4 * (Sut / [MPa]) + 1.5e-7 * (Sut / [MPa])^2)
    valid: 0 < Sut <= 1400 [MPa]
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design, 11th edition; the share of Sut
      that steel endures for 10^3 cycles
  sn_strength:
    of: {N: '', S_3: MPa, S_6: MPa}
    formula: S_3 * (N / 10^3)^(-log10(S_3 / S_6) / 3)
    unit: MPa
    valid: 10^3 <= N <= 10^6 and 0 < S_6 < S_3
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; the log-log line from S_3 at
      10^3 cycles to S_6 at 10^6
  sn_life:
    of: {sigma: MPa, S_3: MPa, S_6: MPa}
    formula: 10^3 * (S_3 / sigma)^(3 / log10(S_3 / S_6))
    valid: 0 < S_6 <= sigma <= S_3
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; the log-log line from S_3 at
      10^3 cycles to S_6 at 10^6

  # Cracks, and their growth by Paris's law.
  stress_intensity:
    of: {beta: '', sigma: MPa, a: mm}
    formula: beta * sigma * sqrt(pi * a)
    unit: MPa*m^0.5
    valid: a > 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; beta is 1 for a centre crack and
      1.12 for a short edge crack
  critical_crack:
    of: {K_Ic: MPa*m^0.5, beta: '', sigma: MPa}
    formula: 1 / pi * (K_Ic / (beta * sigma))^2
    unit: mm
    valid: sigma > 0
    source: Budynas and Nisbett, Shigley's Mechanical Engineering Design; for constant beta
  paris_life:
    of: {a_0: mm, a_f: mm, delta_sigma: MPa, beta: '', C: '', m: ''}
    formula: >-
      if(m == 2, ln(a_f / a_0) / (C * (beta * (delta_sigma / [MPa]) * sqrt(pi))^m), ((a_0 / [m])^(1
      - m / 2) - (a_f / [m])^(1 - m / 2)) / ((m / 2 - 1) * C * (beta * (delta_sigma / [MPa]) *
      sqrt(pi))^m))
    valid: 0 < a_0 < a_f and delta_sigma > 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; da/dN = C ΔK^m with constant
      beta, and C in m/cycle with MPa√m

  # Hertz contact. R is 1/(1/R1 + 1/R2), and E the contact modulus.
  contact_modulus:
    of: {E_1: MPa, nu_1: '', E_2: MPa, nu_2: ''}
    formula: 1 / ((1 - nu_1^2) / E_1 + (1 - nu_2^2) / E_2)
    unit: MPa
    valid: E_1 > 0 and E_2 > 0 and 0 <= nu_1 <= 0.5 and 0 <= nu_2 <= 0.5
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; Hertz's theory for elastic
      bodies
  sphere_contact_radius:
    of: {F: N, R: mm, E: MPa}
    formula: (3 * F * R / (4 * E))^(1 / 3)
    unit: mm
    valid: F > 0 and R > 0 and E > 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; Hertz's theory for elastic
      bodies
  sphere_peak_pressure:
    of: {F: N, a: mm}
    formula: 3 * F / (2 * pi * a^2)
    unit: MPa
    valid: F > 0 and a > 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; Hertz's theory for elastic
      bodies
  cylinder_half_width:
    of: {F: N, R: mm, L: mm, E: MPa}
    formula: sqrt(4 * F * R / (pi * L * E))
    unit: mm
    valid: F > 0 and R > 0 and L > 0 and E > 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; Hertz's theory for elastic
      bodies
  cylinder_peak_pressure:
    of: {F: N, b: mm, L: mm}
    formula: 2 * F / (pi * b * L)
    unit: MPa
    valid: F > 0 and b > 0 and L > 0
    source: >-
      Budynas and Nisbett, Shigley's Mechanical Engineering Design; Hertz's theory for elastic
      bodies
