# @package _global_
trials: 100
grid: 20
test_points: 10000
variant_trials: 12
variant_grid: 10
explain: true
supplement_trials: 50
reading_trials: 50
sizes:
  transition:
    - {dimension: 2, degree: 30}
    - {dimension: 30, degree: 2}
  diffusion:
    - {dimension: 2, degree: 30, sigma: 1.0, n_samples: [25, 50, 100, 150, 200, 300, 400]}
    - {dimension: 20, degree: 4, sigma: 0.017, n_samples: [50, 100, 200, 300, 400, 600]}
  gramian:
    - {dimension: 1, degree: 100}
  coherence:
    - {dimension: 1, degree: 500}
