format_version: 1
cases:
- experiment: gramian
  key: e120c9b9ba12a6886f5e
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3]
  overrides: [experiment=gramian, degree=3, trials=2, grid=2, n_samples=5, test_points=10]
