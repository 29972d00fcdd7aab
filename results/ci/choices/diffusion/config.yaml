format_version: 3
cases:
- experiment: diffusion
  key: '9eff72f7298c3968fd04'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: highs, _target_: null, rtol: null, max_steps: null}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver=highs, scale_columns=false]
  label: null
- experiment: diffusion
  key: '62a0a6ba053ed27fd9e9'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: highs, _target_: null, rtol: null, max_steps: null}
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver=highs, scale_columns=true]
  label: null
- experiment: diffusion
  key: '56e1ad029bff475ddc7f'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver=homotopy, scale_columns=false]
  label: null
- experiment: diffusion
  key: '12c4c0ebfda14b92d102'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver=homotopy, scale_columns=true]
  label: null
- experiment: diffusion
  key: '04e568c199cd38e93455'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 0.001, max_steps: null}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.rtol=0.001, solver=homotopy]
  label: null
- experiment: diffusion
  key: f13f2a4811efc01dcc55
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.rtol=0.001, solver=lars]
  label: null
- experiment: diffusion
  key: '58b77be7711d6d101e3e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.001, max_steps: null}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.rtol=0.001, solver=lars_2016]
  label: null
- experiment: diffusion
  key: a90b2269bd1d911199b8
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: highs, _target_: null, rtol: 0.001, max_steps: null}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.rtol=0.001, solver=highs]
  label: null
- experiment: diffusion
  key: '042314192c160500d6ff'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: reweighted, _target_: null, rtol: 0.001, max_steps: null}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.rtol=0.001, solver=reweighted]
  label: null
- experiment: diffusion
  key: c016a1ddd549f036062c
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: omp, _target_: null, rtol: 0.001, max_steps: null}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.rtol=0.001, solver=omp]
  label: null
- experiment: diffusion
  key: b3c5bb26b06ec697521b
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: 0.001}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.rtol=0.001, solver=least_squares]
  label: null
- experiment: diffusion
  key: '6841c3c8a521cdbd78d1'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: 5}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.max_steps=5, solver=homotopy]
  label: null
- experiment: diffusion
  key: fbbd45c9205896cd4535
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 5}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.max_steps=5, solver=lars]
  label: null
- experiment: diffusion
  key: '60e1ae2ff9d4f0662edb'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: 5}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.max_steps=5, solver=lars_2016]
  label: null
- experiment: diffusion
  key: '8586f3c814c5e1d1d651'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: highs, _target_: null, rtol: null, max_steps: 5}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.max_steps=5, solver=highs]
  label: null
- experiment: diffusion
  key: d8ad6a5e74ed03d33a0a
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: reweighted, _target_: null, rtol: null, max_steps: 5}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.max_steps=5, solver=reweighted]
  label: null
- experiment: diffusion
  key: '766032c2f8a89c4e0d0e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: omp, _target_: null, rtol: null, max_steps: 5}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver.max_steps=5, solver=omp]
  label: null
- experiment: diffusion
  key: '40791ebbc455e6650d09'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.001
    epsilon: 0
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
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=4, n_samples=30, noise=0.001, solver=homotopy, epsilon=0]
  label: null
- experiment: diffusion
  key: dc9470f6c4d19907264b
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.001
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=4, n_samples=30, noise=0.001, solver=homotopy, epsilon=cv]
  label: null
- experiment: diffusion
  key: a85bad43e1cb7d819bdd
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
    noise: 0.001
    epsilon: 0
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
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=4, n_samples=30, noise=0.001, solver=least_squares, epsilon=0]
  label: null
- experiment: diffusion
  key: '3ff102d401a6f40dda14'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
    noise: 0.001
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=4, n_samples=30, noise=0.001, solver=least_squares, epsilon=cv]
  label: null
- experiment: diffusion
  key: '062b87717f0441425dbf'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.001
    scale_columns: false
    objective: gramian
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, distribution=normal, objective=gramian, epsilon=0.001]
  label: null
- experiment: diffusion
  key: '419bc381d8adec82959b'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0001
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, distribution=beta, method=asymptotic, epsilon=0.0001]
  label: null
- experiment: diffusion
  key: '9f06add69a26fe10669e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, method=induced, solver=weighted, solver.power=1]
  label: null
- experiment: diffusion
  key: '0df6c3ba4495773c0d0a'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, method=induced, solver=weighted, solver.power=2]
  label: null
- experiment: diffusion
  key: b17881a0554d5b06c717
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver=subspace_pursuit, solver.sparsity=null]
  label: null
- experiment: diffusion
  key: '84b613ffea8e0ef9c3b0'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: 5}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver=subspace_pursuit, solver.sparsity=5]
  label: null
- experiment: diffusion
  key: e1f2fd74b8fc60873db5
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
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
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver=hybrid_lars]
  label: null
- experiment: diffusion
  key: '0f39034a79b7a2d03b05'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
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
    n_samples: [12, 30]
    trial: [0, 1, 2, 3]
  overrides: [profile=ci, experiment=diffusion, degree=5, 'n_samples=[12,30]', distribution=normal, method=d_optimal, solver=least_squares,
    trials=4]
  label: null
- experiment: diffusion
  key: '324bf536874263be8677'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 20
    degree: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight: printed
  scope:
    n_samples: [14]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, dimension=20, degree=1, n_samples=14, distribution=beta, method=asymptotic,
    solver=lars_2016, chebyshev_weight=auto]
  label: null
- experiment: diffusion
  key: '80bc788a6003060fa909'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 20
    degree: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight: density
  scope:
    n_samples: [14]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, dimension=20, degree=1, n_samples=14, distribution=beta, method=asymptotic,
    solver=lars_2016, chebyshev_weight=density]
  label: null
- experiment: diffusion
  key: '268ffc069d55df3bdc6a'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=8, n_samples=20, solver=lars_2016, scale_columns=true]
  label: null
- experiment: diffusion
  key: dcf7bddbc6907b011a5d
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 3
    degree: 7
    index_set:
      _target_: csa.total_degree
      weights: [1, 1.5, 2.5]
      name: total_degree
    method: {name: induced, _target_: null}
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
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, dimension=3, degree=7, n_samples=12, distribution=normal, method=induced,
    index_set=total_degree, 'index_set.weights=[1,1.5,2.5]']
  label: null
- experiment: diffusion
  key: '080e997c46d44dd42efe'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 3
    degree: 7
    index_set:
      _target_: csa.hyperbolic_cross
      weights: [1, 1.5, 2.5]
      name: hyperbolic_cross
    method: {name: induced, _target_: null}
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
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, dimension=3, degree=7, n_samples=12, distribution=normal, method=induced,
    index_set=hyperbolic_cross, 'index_set.weights=[1,1.5,2.5]']
  label: null
- experiment: diffusion
  key: '233d48caf18a9599beb7'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 3
    degree: 7
    index_set:
      _target_: csa.q_norm
      weights: [1, 1.5, 2.5]
      q: 0.5
      name: q_norm
    method: {name: induced, _target_: null}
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
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, dimension=3, degree=7, n_samples=12, distribution=normal, method=induced,
    index_set=q_norm, 'index_set.weights=[1,1.5,2.5]']
  label: null
- experiment: diffusion
  key: a30cc120466f03cf0ff4
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 3
    degree: 7
    index_set:
      _target_: csa.tensor_product
      weights: [1, 1.5, 2.5]
      name: tensor_product
    method: {name: induced, _target_: null}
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
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, dimension=3, degree=7, n_samples=12, distribution=normal, method=induced,
    index_set=tensor_product, 'index_set.weights=[1,1.5,2.5]']
  label: null
- experiment: diffusion
  key: bee075ee410df3ce7670
  settings:
    distribution: {_target_: scipy.stats.gamma, a: 1.5, loc: -1, scale: 0.2, name: gamma}
    dimension: 2
    degree: 9
    index_set: {_target_: csa.q_norm, weights: null, q: 0.7, name: q_norm}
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=9, n_samples=12, index_set=q_norm, index_set.q=0.7, distribution=gamma,
    distribution.a=1.5, distribution.loc=-1, distribution.scale=0.2]
  label: null
- experiment: diffusion
  key: acb77f552b6b412354a3
  settings:
    distribution: {_target_: scipy.stats.beta, a: 3, b: 1.5, loc: 0, scale: 1, name: beta}
    dimension: 2
    degree: 5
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
    sigma: 0.5
    correlation_length: 0.3
    field_mean: 0.4
    mode_sign: negative
    test_points: 200
    test_seed: 1
  scope:
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=5, n_samples=12, distribution=beta, distribution.a=3, distribution.b=1.5,
    distribution.loc=0, distribution.scale=1, sigma=0.5, correlation_length=0.3, field_mean=0.4, mode_sign=negative, test_seed=1,
    test_points=200]
  label: null
- experiment: diffusion
  key: b4851ebe510b5b9dfe84
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: 1, scale: 0.5, name: uniform}
    dimension: 2
    degree: 5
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=5, n_samples=12, distribution.loc=1, distribution.scale=0.5, distribution=uniform]
  label: null
- experiment: diffusion
  key: '709a867f683f2f5f7d44'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 1, scale: 0.5, name: normal}
    dimension: 2
    degree: 5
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=5, n_samples=12, distribution.loc=1, distribution.scale=0.5, distribution=normal]
  label: null
- experiment: diffusion
  key: '3fede242fed355d5565d'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 1, scale: 0.5, name: exponential}
    dimension: 2
    degree: 5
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=5, n_samples=12, distribution.loc=1, distribution.scale=0.5, distribution=exponential]
  label: null
- experiment: diffusion
  key: a6a49e9efa403051776c
  settings:
    distribution: {_target_: csa.Ball, dimension: 2, name: ball}
    dimension: 2
    degree: 5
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=5, n_samples=12, distribution=ball]
  label: null
- experiment: diffusion
  key: '1e888e43faa242348ad5'
  settings:
    distribution: {_target_: csa.Simplex, dimension: 2, name: simplex}
    dimension: 2
    degree: 5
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=5, n_samples=12, distribution=simplex]
  label: null
- experiment: diffusion
  key: a8b4ad98f4053c9a0db8
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 0.5, beta: -0.25, name: jacobi}
    dimension: 2
    degree: 5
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
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [12]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=diffusion, degree=5, n_samples=12, distribution=jacobi, distribution.alpha=0.5, distribution.beta=-0.25]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
