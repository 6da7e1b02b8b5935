format: 1
language: en
course: {en: Machine design, es: Diseño de máquinas}
title:
  en: 'Exam 2: fatigue, shafts and joints'
  es: 'Examen 2: fatiga, ejes y uniones'
duration: 150
instructions:
  en: >-
    You may use a calculator and your own sheet of formulas. Keep four significant figures as you
    work. If you cannot find a value, assume one and go on: later steps are marked from your values.
  es: >-
    Puede usar calculadora y su propio formulario. Trabaje con cuatro cifras significativas. Si no
    logra calcular un valor, suponga uno y continúe: los pasos siguientes se corrigen con sus valores.
problems:
  - {problem: why-fracture-mechanics-choice, points: 4}
  - {problem: cantilever-bar, points: 27}
  - {problem: shaft-sizing, points: 33}
  - {problem: bolt-group, points: 18}
  - {problem: weld-group, points: 18}
