format_version: 3
cases:
- experiment: diffusion
  key: '205dd24f8b9f552b7130'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, method=mc, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '73ef5f65d806a47ec47d'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, method=csa, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '2db125579ae926b5c8df'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, method=induced, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: bb3c2d9821d670a3c81f
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, method=mc, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: edac62e02bfc0f481d28
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, method=csa, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: fb8a0df919e3bd420476
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, method=induced, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: d366580fe7daeaf6180d
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, method=mc, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '31618d849ff0a51c04a7'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, method=csa, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '3a8c6e1b25c64beb3dad'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, method=induced, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '1c0fa3a72cc5192d56f2'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, method=mc, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: a726a4801fc57c57ad13
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, method=csa, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '02cd040c83c2a8b21498'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, method=induced, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '36af06b0ba987a04de48'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=20, method=mc, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '63e99d5f1661115c2e89'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=20, method=csa, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '238e0c58a31873cbef69'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=20, method=induced, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '5d2217dead23bc7cb35d'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=20, method=mc, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '460015d991105f362e78'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=20, method=csa, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: d783746344fffc6df298
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=20, method=induced, solver=weighted, trials=50]
  label: null
- experiment: diffusion
  key: '211ddcba75d31d8f519c'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, method=mc, scale_columns=true, trials=50]
  label: null
- experiment: diffusion
  key: '52a854f5eb5c16564995'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, method=csa, scale_columns=true, trials=50]
  label: null
- experiment: diffusion
  key: fb064913b9e7dfee87e7
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=20, method=mc, scale_columns=true, trials=50]
  label: null
- experiment: diffusion
  key: df1b9d7c3a490db44ab6
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=20, method=csa, scale_columns=true, trials=50]
  label: null
- experiment: diffusion
  key: dc045b33932dc1c09ce5
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=20, method=mc, scale_columns=true, trials=50]
  label: null
- experiment: diffusion
  key: b0ac8dfd72e5942c35c4
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=20, method=csa, scale_columns=true, trials=50]
  label: null
- experiment: diffusion
  key: '23b6d50cfb5c24ed12b3'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=20, method=asymptotic, scale_columns=true,
    trials=50]
  label: null
- experiment: diffusion
  key: '25c53286843098c9f655'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, method=asymptotic, scale_columns=true,
    trials=50]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
