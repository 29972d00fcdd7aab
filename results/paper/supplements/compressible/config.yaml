format_version: 3
cases:
- experiment: compressible
  key: f103d04d1547acf9cf2b
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [20, 30, 45, 60, 80]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=uniform, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.0001, 'n_samples=[20,30,45,60,80]', trials=50]
  label: null
- experiment: compressible
  key: de7011d584b2190b10bf
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [20, 30, 45, 60, 80]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=normal, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.0001, 'n_samples=[20,30,45,60,80]', trials=50]
  label: null
- experiment: compressible
  key: '2ab72bf1cd71c5c01b46'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [20, 30, 45, 60, 80]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=beta, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.0001, 'n_samples=[20,30,45,60,80]', trials=50]
  label: null
- experiment: compressible
  key: b722b7d4c1d2f022441a
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [20, 30, 45, 60, 80]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=exponential, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.0001, 'n_samples=[20,30,45,60,80]', trials=50]
  label: null
- experiment: compressible
  key: d174746f054f9f95b11a
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 1.0e-05
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=uniform, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=1e-05, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: f103d04d1547acf9cf2b
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=uniform, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.0001, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: f2051f1b7110e9ad5b4f
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=uniform, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.001, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: c427de2c43b080ff4a5d
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=uniform, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.01, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: f4d9abfaf2da049635a2
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.1
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=uniform, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.1, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: '639a0f0179f83d9bcaa7'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 1.0e-05
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=normal, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=1e-05, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: de7011d584b2190b10bf
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=normal, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.0001, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: '8a5ba8140a647bd65c06'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=normal, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.001, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: '53e461b892adb37f08d1'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=normal, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.01, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: '195b4c7d3ccea864b4ae'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.1
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=normal, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.1, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: e65d3a388df98ffb0199
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 1.0e-05
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=beta, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=1e-05, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: '2ab72bf1cd71c5c01b46'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=beta, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.0001, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: eb7010a8d874396164b1
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=beta, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.001, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: f1ddc3929e49300fd77f
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=beta, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.01, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: '6d437c64a9df0390b99e'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.1
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=beta, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.1, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: cc955ac5ddeeb9d1d933
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 1.0e-05
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=exponential, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=1e-05, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: b722b7d4c1d2f022441a
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=exponential, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.0001, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: f554c1511d6970f4a026
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=exponential, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.001, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: b40c8aa823d4ff99566a
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=exponential, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.01, 'n_samples=[60]', trials=50]
  label: null
- experiment: compressible
  key: '8f229cd4b8a2e6025a62'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.1
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29,
      30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49]
  overrides: [profile=paper, experiment=compressible, distribution=exponential, dimension=1, degree=100, method=csa, objective=gramian,
    epsilon=noise, noise=0.1, 'n_samples=[60]', trials=50]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
