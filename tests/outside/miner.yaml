format: 1
title: Miner's rule
statement: |
  A part has $S_{ut} = {{ Sut }}$ and $S_e = {{ Se }}$. Its S-N line runs from $0.9 S_{ut}$ at
  $10^3$ cycles to $S_e$ at $10^6$. Its stress is fully reversed, in three blocks:

  | block | stress, $|\sigma_a|$ | share of the cycles |
  |---|--:|--:|
  | 1 | {{ sigma_1 }} | {{ alpha_1 }} |
  | 2 | {{ sigma_2 }} | {{ alpha_2 }} |
  | 3 | {{ sigma_3 }} | {{ alpha_3 }} |
functions:
  life:
    of: [sigma, Sut, Se]
    formula: sn_life(sigma, 0.9 * Sut, Se)
given:
  Sut: {from: 620, to: 720, by: 20, unit: MPa}
  Se: {from: 250, to: 300, by: 10, unit: MPa}
  sigma_1: {from: 320, to: 370, by: 10, unit: MPa}
  sigma_2: {from: 390, to: 440, by: 10, unit: MPa}
  sigma_3: {from: 470, to: 530, by: 10, unit: MPa}
  alpha_2: {from: 10, to: 20, by: 2, unit: '%'}
  alpha_3: {from: 2, to: 5, by: 1, unit: '%'}
  alpha_1: {formula: 1 - alpha_2 - alpha_3, unit: '%'}
parts:
  - ask: Find the life at each stress, and the life by Miner's rule.
    steps:
      N_1: {formula: 'life(sigma_1, Sut, Se)', unit: cycles, points: 1}
      N_2: {formula: 'life(sigma_2, Sut, Se)', unit: cycles, points: 1}
      N_3: {formula: 'life(sigma_3, Sut, Se)', unit: cycles, points: 1}
      N: {formula: 1 / (alpha_1 / N_1 + alpha_2 / N_2 + alpha_3 / N_3), unit: cycles, points: 1}
examples:
  original:
    given: {Sut: 660, Se: 280, sigma_1: 350, sigma_2: 400, sigma_3: 500, alpha_2: 12, alpha_3: 3}
    expect: {N_1: 1.288e+05, N_2: 37780, N_3: 4866, N: 62731}
