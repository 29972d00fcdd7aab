format_version: 2
cases:
- experiment: diffusion
  key: '044940ed9ed982ecd97e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10
    test_seed: 0
  scope:
    n_samples: [6]
    trial: [0, 1]
  overrides: [profile=ci, trials=2, experiment=diffusion, degree=3, n_samples=6, test_points=10, method=mc]
- experiment: diffusion
  key: b6366846c5154ca528a9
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
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10
    test_seed: 0
  scope:
    n_samples: [6]
    trial: [0, 1]
  overrides: [profile=ci, trials=2, experiment=diffusion, degree=3, n_samples=6, test_points=10, method=csa]
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null}
  reference: {}
