format_version: 3
cases:
- experiment: diffusion
  key: b45606b31cf951002a06
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=mc, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '98747427a4a29445f080'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=csa, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: f52a5454d8a59a2804fd
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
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
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=mc, scale_columns=true,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '33987bd5aabd2f4c33ff'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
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
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=csa, scale_columns=true,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: e82172d3f00f04210e72
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=mc, solver=lars, solver.max_steps=500,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '254adbc44210e15209f6'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=csa, solver=lars,
    solver.max_steps=500, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '3289ed6bf6e749888ca3'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=mc, solver=lars, solver.rtol=0.001,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: fead0e158a023a56cf10
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=csa, solver=lars,
    solver.rtol=0.001, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: e9278775352a725afd0e
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=mc, solver=lars, solver.max_steps=50,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '4691c2c2765425fae661'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=csa, solver=lars,
    solver.max_steps=50, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '39b5b6b79eceaa8076fc'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=mc, epsilon=1e-06,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: f955c7cf629c12e9e553
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=csa, epsilon=1e-06,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '120465fcd28f5d302c51'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=mc, epsilon=cv, trials=48,
    grid=10]
  label: null
- experiment: diffusion
  key: '89861673a94db6287c0d'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=2, degree=30, method=csa, epsilon=cv, trials=48,
    grid=10]
  label: null
- experiment: diffusion
  key: f0975c1f7f170834b9ef
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=mc, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: ccce70d06d9995f43549
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=csa, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: cb910e07025542696272
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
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
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=mc, scale_columns=true,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: c262a98f6146c28402a8
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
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
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=csa, scale_columns=true,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '2c66d649336267fc4565'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=mc, solver=lars, solver.max_steps=500,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '4e421cdec21d271f538a'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=csa, solver=lars, solver.max_steps=500,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: c70075e8ee23dbd39cf8
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=mc, solver=lars, solver.rtol=0.001,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '6b80d2856423617631cf'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=csa, solver=lars, solver.rtol=0.001,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '29e341ccb5abe0722fa6'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=mc, solver=lars, solver.max_steps=50,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '0067d14833fcc4b1ce49'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=csa, solver=lars, solver.max_steps=50,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '696694876b73a677fe82'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=mc, epsilon=1e-06,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: f1065d8d83c1869d1006
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=csa, epsilon=1e-06,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '76ecdaac1b894e50f2e7'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=mc, epsilon=cv, trials=48,
    grid=10]
  label: null
- experiment: diffusion
  key: d258eb0e0c7c498279e5
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=csa, epsilon=cv, trials=48,
    grid=10]
  label: null
- experiment: diffusion
  key: '12c7ada10266b8b6a946'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: printed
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=mc, gaussian_radius=printed,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '7c9d78f8a09a5cc51150'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: printed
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=normal, dimension=2, degree=30, method=csa, gaussian_radius=printed,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: ba03f583d5018b10893f
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=mc, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: f9cd01fdbc227fa68644
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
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
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=csa, trials=48, grid=10]
  label: null
- experiment: diffusion
  key: b1a7c88439c0605278c5
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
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
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=mc, scale_columns=true,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '39a3de6338bac9eb55bd'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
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
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=csa, scale_columns=true,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '7970ac2d6fab555ee441'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=mc, solver=lars, solver.max_steps=500,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '6231735e72d25de63207'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=csa, solver=lars, solver.max_steps=500,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: b589d01bf90017a53602
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=mc, solver=lars, solver.rtol=0.001,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: b1d56ae264cdc7e3bfbd
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=csa, solver=lars, solver.rtol=0.001,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '5e7efaf640706247f9f8'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=mc, solver=lars, solver.max_steps=50,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: d16ddf5ab322cf1a0b3d
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=csa, solver=lars, solver.max_steps=50,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '38424cf654b47601e27e'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=mc, epsilon=1e-06, trials=48,
    grid=10]
  label: null
- experiment: diffusion
  key: ba50c4599b9683f5acf3
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=csa, epsilon=1e-06, trials=48,
    grid=10]
  label: null
- experiment: diffusion
  key: dd2c37ddabcedca9447c
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=mc, epsilon=cv, trials=48,
    grid=10]
  label: null
- experiment: diffusion
  key: f36c546a4adf6db356e7
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=csa, epsilon=cv, trials=48,
    grid=10]
  label: null
- experiment: diffusion
  key: '77989c28efad7907d584'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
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
    mode_sign: negative
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=mc, mode_sign=negative,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: '5f1b5742c43a107cd1b3'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 30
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
    mode_sign: negative
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100, 150, 200, 300, 400]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47]
  overrides: [profile=paper, experiment=diffusion, distribution=beta, dimension=2, degree=30, method=csa, mode_sign=negative,
    trials=48, grid=10]
  label: null
- experiment: diffusion
  key: b9779d52640b3586a59a
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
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
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=csa, trials=12, grid=10]
  label: null
- experiment: diffusion
  key: e7dec2eca356884cbdc0
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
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
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 10000
    test_seed: 0
  scope:
    n_samples: [50, 100, 200, 300, 400, 600]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=mc, trials=12, grid=10]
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=csa, scale_columns=true,
    trials=12, grid=10]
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=mc, scale_columns=true,
    trials=12, grid=10]
  label: null
- experiment: diffusion
  key: '62d28480f6e6dcaea7f7'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=csa, solver=lars,
    solver.max_steps=500, trials=12, grid=10]
  label: null
- experiment: diffusion
  key: '3575ad53b6347dc48e71'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=mc, solver=lars, solver.max_steps=500,
    trials=12, grid=10]
  label: null
- experiment: diffusion
  key: dedde81b972677f9fe13
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=csa, solver=lars,
    solver.rtol=0.001, trials=12, grid=10]
  label: null
- experiment: diffusion
  key: ceed45cb0904af2d164c
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=mc, solver=lars, solver.rtol=0.001,
    trials=12, grid=10]
  label: null
- experiment: diffusion
  key: '38c13f959037dc406fd8'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=csa, solver=lars,
    solver.max_steps=50, trials=12, grid=10]
  label: null
- experiment: diffusion
  key: a90d29f8f99c95ab5307
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=mc, solver=lars, solver.max_steps=50,
    trials=12, grid=10]
  label: null
- experiment: diffusion
  key: '0288cb0f94db27ffcd9b'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=csa, epsilon=1e-06,
    trials=12, grid=10]
  label: null
- experiment: diffusion
  key: dcbc3af414a6177b0a78
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=mc, epsilon=1e-06,
    trials=12, grid=10]
  label: null
- experiment: diffusion
  key: '759276e8a3ba68473b84'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=csa, epsilon=cv, trials=12,
    grid=10]
  label: null
- experiment: diffusion
  key: '17ad153f63aae4a474d8'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 20
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=diffusion, distribution=uniform, dimension=20, degree=4, method=mc, epsilon=cv, trials=12,
    grid=10]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
