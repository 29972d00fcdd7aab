format_version: 1
cases:
- experiment: diffusion
  key: 70cbd7ebd7234b1687c1
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {_target_: released_pieces.chebyshev_halton, name: halton}
    solver: {_target_: released_pieces.least_norm, name: least_norm}
    noise: 0.0
    epsilon: 0.1
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 50
    test_seed: 0
  scope:
    n_samples: [8]
    trial: [0, 1]
  overrides: [experiment=diffusion, method=halton, solver=least_norm, epsilon=0.1, degree=4, n_samples=8, trials=2, test_points=50]
