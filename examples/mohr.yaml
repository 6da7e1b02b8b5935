format: 1
title: {en: Principal stresses, es: Esfuerzos principales}
statement:
  en: >-
    A point is in plane stress, with $\sigma_x = {{ sigma_x }}$, $\sigma_y = {{ sigma_y }}$ and
    $\tau_{xy} = {{ tau_xy }}$.
  es: >-
    Un punto está en esfuerzo plano, con $\sigma_x = {{ sigma_x }}$, $\sigma_y = {{ sigma_y }}$ y
    $\tau_{xy} = {{ tau_xy }}$.
given:
  sigma_x: {from: -200, to: -130, by: 5, unit: MPa}
  sigma_y: {from: -110, to: -40, by: 5, unit: MPa}
  tau_xy: {from: -80, to: -30, by: 5, unit: MPa}
require:
  - abs(sigma_1) > 10 [MPa]
figure:
  - stress_element: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
parts:
  - ask:
      en: Find the largest shear stress in the plane, and the principal stresses $\sigma_1 > \sigma_2$.
      es: Calcule el cortante máximo en el plano y los esfuerzos principales $\sigma_1 > \sigma_2$.
    steps:
      sigma_c:
        formula: (sigma_x + sigma_y) / 2
        unit: MPa
        label: {en: Centre of Mohr's circle, es: Centro del círculo de Mohr}
      tau_max:
        formula: sqrt(((sigma_x - sigma_y) / 2)^2 + tau_xy^2)
        unit: MPa
        points: 2
        explain: {en: This is the circle's radius., es: Es el radio del círculo.}
        mistakes:
          not_halved:
            formula: hypot(sigma_x - sigma_y, tau_xy)
            says:
              en: The difference of the normal stresses must be halved.
              es: La diferencia de los esfuerzos normales se divide entre dos.
      sigma_1: {formula: sigma_c + tau_max, unit: MPa, points: 1}
      sigma_2: {formula: sigma_c - tau_max, unit: MPa, points: 1}
  - ask:
      en: Find the angle from $x$ to the direction of $\sigma_1$, with anticlockwise as positive.
      es: Calcule el ángulo desde $x$ hasta la dirección de $\sigma_1$, positivo en sentido antihorario.
    steps:
      theta_p:
        formula: atan2(2 * tau_xy, sigma_x - sigma_y) / 2
        unit: deg
        period: 180 deg
        points: 2
        mistakes:
          other_axis:
            formula: theta_p + 90 [deg]
            credit: 50%
            says: {en: That is the direction of $\sigma_2$., es: Esa es la dirección de $\sigma_2$.}
          doubled:
            formula: 2 * theta_p
            says:
              en: Angles on the circle are twice those on the element.
              es: Los ángulos del círculo son el doble de los del elemento.
        figure:
          - mohr_circle: {sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy}
          - stress_element: {sigma_x: sigma_1, sigma_y: sigma_2, tau_xy: 0, angle: theta_p, show: theta_p}
examples:
  original:
    given: {sigma_x: -150, sigma_y: -100, tau_xy: -60}
    expect: {tau_max: 65, sigma_1: -60, sigma_2: -190, theta_p: -56.31}
