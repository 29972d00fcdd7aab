format_version: 2
cases:
- experiment: transition
  key: a7dfeb5e7935d1371bdf
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {_target_: released_pieces.chebyshev_halton, name: halton}
    solver: {_target_: released_pieces.least_norm, name: least_norm}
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
    trial: [0, 1]
  overrides: [experiment=transition, method=halton, solver=least_norm, degree=4, grid=3, trials=2]
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null}
  reference: {}
