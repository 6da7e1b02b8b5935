format: 1
title: Machine design, midterm
language: es
problems:
  - cantilever-bar                                   # from a bank
  - ./overhung-pin.yaml                              # the instructor's own
  - {one_of: [cracked-shaft, rotating-shaft-life], points: 3}
