format_version: 2
cases:
- experiment: transition
  key: '573d4b5e9da997dcf036'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 2
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1]
  overrides: [profile=ci, trials=2, experiment=transition, degree=2, grid=2]
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null}
  reference: {}
