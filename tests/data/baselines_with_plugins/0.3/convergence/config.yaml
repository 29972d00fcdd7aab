format_version: 3
experiment:
  _target_: csa_experiments.trials.accuracy.Convergence
  name: convergence
  measures:
    bias:
      better: lower
      log: true
      check: like_error
      summary: {median_bias: median}
      over: []
  plot:
    style: curves
    x: n_samples
    keep_x: false
    y: []
  checks: {}
  sizes: []
cases:
- experiment: convergence
  key: '62223a5ed7aa81f30c0e'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: measured.response, damping: 0.5, name: measured.response}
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
    model: {_target_: measured.response, damping: 0.5, name: measured.response}
    test_points: 50
    test_seed: 0
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12]
    trial: [0, 1]
  overrides: [experiment=convergence, 'model={_target_:measured.response,damping:0.5}', degree=5, 'n_samples=[6,12]', test_points=50,
    trials=2, 'metrics.bias={_target_:measured.bias}', method=csa]
  label: CSA
- experiment: convergence
  key: '8a9aafea793bd392d882'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {_target_: released_pieces.chebyshev_halton, name: halton}
    solver: {_target_: released_pieces.least_norm, name: least_norm}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: released_pieces.ridge, steepness: 2.0, name: released_pieces.ridge}
    test_points: 50
    test_seed: 0
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12]
    trial: [0, 1]
  overrides: [experiment=convergence, degree=5, 'n_samples=[6,12]', test_points=50, trials=2, 'metrics.bias={_target_:measured.bias}',
    'model={_target_:released_pieces.ridge,steepness:2.0}', method=halton, solver=least_norm]
  label: Halton + least norm
- experiment: convergence
  key: '86f1870c2be563f16d0a'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: measured.response, damping: 0.5, name: measured.response}
    dimension: 2
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {_target_: released_pieces.least_norm, name: least_norm}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: measured.response, damping: 0.5, name: measured.response}
    test_points: 50
    test_seed: 0
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12]
    trial: [0, 1]
  overrides: [experiment=convergence, 'model={_target_:measured.response,damping:0.5}', degree=5, 'n_samples=[6,12]', test_points=50,
    trials=2, 'metrics.bias={_target_:measured.bias}', solver=least_norm]
  label: Least norm
- experiment: convergence
  key: '83726c0ffb56bd4f2f0e'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: measured.response, damping: 0.5, name: measured.response}
    dimension: 2
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {_target_: measured.response, damping: 0.5, name: measured.response}
    test_points: 50
    test_seed: 0
    approximator: {_target_: measured.nearest, name: measured.nearest}
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12]
    trial: [0, 1]
  overrides: [experiment=convergence, 'model={_target_:measured.response,damping:0.5}', degree=5, 'n_samples=[6,12]', test_points=50,
    trials=2, 'metrics.bias={_target_:measured.bias}', 'approximator={_target_:measured.nearest}']
  label: Nearest
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.1
