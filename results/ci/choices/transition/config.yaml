format_version: 3
cases:
- experiment: transition
  key: '16f5aa7a649eac14326f'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: reweighted, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 3
    strategy: exhaustive
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=transition, degree=6, grid=3, solver=reweighted]
  label: null
- experiment: transition
  key: '5667bd543e5323726f06'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: omp, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 3
    strategy: exhaustive
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=transition, degree=6, grid=3, solver=omp]
  label: null
- experiment: transition
  key: '4380b31ae0c5cc5a2efe'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 3
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=transition, degree=6, grid=3, solver=lars]
  label: null
- experiment: transition
  key: '1497edae6d379af0fce6'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 3
    strategy: exhaustive
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=transition, degree=6, grid=3, solver=lars_2016]
  label: null
- experiment: transition
  key: be85db1a3cf1852d1619
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: highs, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 3
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=transition, degree=6, grid=3, solver=highs]
  label: null
- experiment: transition
  key: '3e1c627994d80e4c1633'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 4
    strategy: exhaustive
    audit: 0.02
    success_threshold: 0.3
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=transition, degree=6, strategy=exhaustive, success_threshold=0.3, grid=4]
  label: null
- experiment: transition
  key: '8a5e06b95e47c7c6a0d3'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.003
    epsilon: noise
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.5
    success_threshold: 0.01
    columns: [10, 20]
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=transition, degree=6, strategy=walk, audit=0.5, noise=0.003, epsilon=noise, 'n_samples=[10,20]']
  label: null
- experiment: transition
  key: '91b51d511b67d670263d'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=transition, degree=6, method=lhs]
  label: null
- experiment: transition
  key: a246c561c5d5e1cd37c0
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
    grid: 10
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [experiment=transition, profile=quick, dimension=2, degree=3]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
