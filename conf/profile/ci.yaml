# @package _global_
# Small bases, and enough trials for the statistical tests of `check`.
trials: 16
grid: 5
test_points: 1000
variant_trials: 0
variant_grid: 5
explain: false
sizes:
  transition:
    - {dimension: 2, degree: 10}
    - {dimension: 10, degree: 2}
  diffusion:
    - {dimension: 2, degree: 16, sigma: 1.0, n_samples: [25, 60, 120]}
    - {dimension: 8, degree: 3, sigma: 0.017, n_samples: [25, 50, 100]}
  gramian:
    - {dimension: 1, degree: 30}
  coherence:
    - {dimension: 1, degree: 30}
