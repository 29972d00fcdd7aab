format_version: 3
cases:
- experiment: transition
  key: f8915a324f4c7f790552
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 10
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
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=2, method=lhs]
  label: null
- experiment: transition
  key: '7acb7968df83e15aa56c'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 10
    degree: 2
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
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=10, method=lhs]
  label: null
- experiment: transition
  key: c2fa160ec0697add9975
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 10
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
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=2, method=lhs]
  label: null
- experiment: transition
  key: fc1a0ad1699c4ceb84ca
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 10
    degree: 2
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
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=10, method=lhs]
  label: null
- experiment: transition
  key: c8957064b4460eed90c9
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 10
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
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=2, method=lhs]
  label: null
- experiment: transition
  key: '33adbac60a7a04d11c8d'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 10
    degree: 2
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
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=10, method=lhs]
  label: null
- experiment: transition
  key: '1e288a41e249b392509b'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 2
    degree: 10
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
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=exponential, dimension=2, method=lhs]
  label: null
- experiment: transition
  key: '8aacb9694d0467130bd5'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 10
    degree: 2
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
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=exponential, dimension=10, method=lhs]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
