# Para imprimirlo:  pauta generate exam.yaml --roster roster.csv --out impreso
format: 1
title: Primer examen
course: Mi curso
language: es
scale: 0-10
problems:
  # Cada uno es un archivo suyo, o un id de 'pauta list'.
  - ./problem.yaml
