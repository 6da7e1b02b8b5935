format: 1
language: en
course: {en: Machine design, es: Diseño de máquinas}
title:
  en: 'Exam 3: machine elements'
  es: 'Examen 3: elementos de máquinas'
duration: 150
instructions:
  en: >-
    You may use a calculator and your own sheet of formulas. Keep four significant figures as you
    work. If you cannot find a value, assume one and go on: later steps are marked from your values.
  es: >-
    Puede usar calculadora y su propio formulario. Trabaje con cuatro cifras significativas. Si no
    logra calcular un valor, suponga uno y continúe: los pasos siguientes se corrigen con sus valores.
problems:
  - {problem: transmission-angle, points: 7}
  - {problem: compression-spring, points: 18}
  - {problem: ball-bearing, points: 24}
  - {problem: helical-gear-forces, points: 18}
  - {problem: flat-belt, points: 18}
  - {problem: disc-clutch, points: 15}
