format_version: 3
cases:
- experiment: compressible
  key: '310d3be7c0a2746b8315'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 20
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
    n_samples: [15]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=compressible, degree=20, dimension=1, n_samples=15, distribution=normal, noise=0.001,
    epsilon=noise, objective=gramian, decay=2]
  label: null
- experiment: compressible
  key: '4d225a1667bf67bc5eb0'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 20
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.001
    epsilon: noise
    scale_columns: false
    objective: gramian
    gaussian_radius: converted
    seed: 0
    decay: 3.0
  scope:
    n_samples: [15]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=compressible, degree=20, dimension=1, n_samples=15, distribution=normal, noise=0.001,
    epsilon=noise, objective=gramian, decay=3]
  label: null
- experiment: compressible
  key: c13292ff1537b267f02d
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
    noise: 0.001
    epsilon: noise
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [40]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=compressible, degree=5, dimension=1, n_samples=40, noise=0.001, epsilon=noise, solver=least_squares]
  label: null
- experiment: compressible
  key: '0459057900c37791c94d'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 100
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    decay: 2.0
  scope:
    n_samples: [20, 30, 45, 60, 80]
    trial: [0]
  overrides: [profile=ci, experiment=compressible, trials=1]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
