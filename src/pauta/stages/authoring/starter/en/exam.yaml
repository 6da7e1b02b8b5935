# To print it:  pauta generate exam.yaml --roster roster.csv --out printed
format: 1
title: First exam
course: My course
language: en
scale: 0-10
problems:
  # Each is a file of yours, or an id from 'pauta list'.
  - ./problem.yaml
