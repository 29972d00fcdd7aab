# Written by csa-experiments, and replaced by the next run here. `csa-experiments run` on it reruns the study.
format_version: 1
profile: ci
trials: 2
cases:
- experiment: diffusion
  degree: 3
  n_samples: 6
  test_points: 10
  sweep:
    method: [mc, csa]
- {experiment: transition, degree: 2, grid: 2}
