format_version: 1
cases:
- experiment: transition
  key: ab0392386b62976b7b18
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 2
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: [5]
  scope:
    trial: [0, 1]
  overrides: [experiment=transition, degree=3, trials=2, grid=2, n_samples=5, test_points=10]
