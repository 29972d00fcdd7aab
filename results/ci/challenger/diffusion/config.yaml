format_version: 3
cases:
- experiment: diffusion
  key: c95ba07a1b114148aa47
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=2, method=lhs]
  label: null
- experiment: diffusion
  key: d3703f1290097fb17add
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=8, method=lhs]
  label: null
- experiment: diffusion
  key: '01cb3e437ae88cd9891b'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=2, method=lhs]
  label: null
- experiment: diffusion
  key: cee1f68e6432640873d6
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=8, method=lhs]
  label: null
- experiment: diffusion
  key: c61f1ddd4be23b10da98
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=2, method=lhs]
  label: null
- experiment: diffusion
  key: '4336cab96440e95eb35c'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=8, method=lhs]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
