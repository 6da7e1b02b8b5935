format: 1
language: en
course: {en: Machine design, es: Diseño de máquinas}
title:
  en: 'Exam 1: stress, failure and stiffness'
  es: 'Examen 1: esfuerzo, falla y rigidez'
duration: 120
instructions:
  en: >-
    You may use a calculator and your own sheet of formulas. Keep four significant figures as you
    work. If you cannot find a value, assume one and go on: later steps are marked from your values.
  es: >-
    Puede usar calculadora y su propio formulario. Trabaje con cuatro cifras significativas. Si no
    logra calcular un valor, suponga uno y continúe: los pasos siguientes se corrigen con sus valores.
problems:
  - {problem: design-code-choice, points: 4}
  - {problem: plane-stress, points: 21}
  - {problem: crank-static, points: 21}
  - {problem: propped-beam, points: 30}
  - {problem: column-buckling, points: 24}
