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
  key: da37d42ceb6154394516
  settings:
    distribution:
      name: own
      _inputs_of_: {name: gentle, _target_: measured.response, damping: 0.5, _name_: gentle}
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
    model: {name: gentle, _target_: measured.response, damping: 0.5, _name_: gentle}
    test_points: 50
    test_seed: 0
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12, 18]
    trial: [0, 1, 2, 3, 4, 5]
  overrides: [experiment=convergence, degree=5, 'n_samples=[6,12,18]', test_points=50, trials=6, 'metrics.bias={_target_:measured.bias}',
    'model={name:gentle,_target_:measured.response,damping:0.5}', method=csa]
  label: CSA
- experiment: convergence
  key: '02f079aeedfb2e497b18'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep, _target_: measured.response, damping: 2.0, _name_: steep}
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
    model: {name: steep, _target_: measured.response, damping: 2.0, _name_: steep}
    test_points: 50
    test_seed: 0
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12, 18]
    trial: [0, 1, 2, 3, 4, 5]
  overrides: [experiment=convergence, degree=5, 'n_samples=[6,12,18]', test_points=50, trials=6, 'metrics.bias={_target_:measured.bias}',
    'model={name:steep,_target_:measured.response,damping:2.0}', method=csa]
  label: CSA
- experiment: convergence
  key: c8bf4cf83ebf6c23a61b
  settings:
    distribution:
      name: own
      _inputs_of_: {name: gentle, _target_: measured.response, damping: 0.5, _name_: gentle}
    dimension: 2
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {_target_: released_pieces.least_norm, name: least_norm}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: gentle, _target_: measured.response, damping: 0.5, _name_: gentle}
    test_points: 50
    test_seed: 0
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12, 18]
    trial: [0, 1, 2, 3, 4, 5]
  overrides: [experiment=convergence, degree=5, 'n_samples=[6,12,18]', test_points=50, trials=6, 'metrics.bias={_target_:measured.bias}',
    'model={name:gentle,_target_:measured.response,damping:0.5}', method=mc, solver=least_norm]
  label: MC + least norm
- experiment: convergence
  key: '1a177ec4bdf9a09f5449'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep, _target_: measured.response, damping: 2.0, _name_: steep}
    dimension: 2
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {_target_: released_pieces.least_norm, name: least_norm}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep, _target_: measured.response, damping: 2.0, _name_: steep}
    test_points: 50
    test_seed: 0
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12, 18]
    trial: [0, 1, 2, 3, 4, 5]
  overrides: [experiment=convergence, degree=5, 'n_samples=[6,12,18]', test_points=50, trials=6, 'metrics.bias={_target_:measured.bias}',
    'model={name:steep,_target_:measured.response,damping:2.0}', method=mc, solver=least_norm]
  label: MC + least norm
- experiment: convergence
  key: c29a6f0343999e9521c6
  settings:
    distribution:
      name: own
      _inputs_of_: {name: gentle, _target_: measured.response, damping: 0.5, _name_: gentle}
    dimension: 2
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: gentle, _target_: measured.response, damping: 0.5, _name_: gentle}
    test_points: 50
    test_seed: 0
    approximator: {_target_: measured.nearest, name: measured.nearest}
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12, 18]
    trial: [0, 1, 2, 3, 4, 5]
  overrides: [experiment=convergence, degree=5, 'n_samples=[6,12,18]', test_points=50, trials=6, 'metrics.bias={_target_:measured.bias}',
    'model={name:gentle,_target_:measured.response,damping:0.5}', 'approximator={_target_:measured.nearest}']
  label: Nearest
- experiment: convergence
  key: '8949fa9f17bafb627460'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep, _target_: measured.response, damping: 2.0, _name_: steep}
    dimension: 2
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: steep, _target_: measured.response, damping: 2.0, _name_: steep}
    test_points: 50
    test_seed: 0
    approximator: {_target_: measured.nearest, name: measured.nearest}
    metrics:
      bias: {_target_: measured.bias}
  scope:
    n_samples: [6, 12, 18]
    trial: [0, 1, 2, 3, 4, 5]
  overrides: [experiment=convergence, degree=5, 'n_samples=[6,12,18]', test_points=50, trials=6, 'metrics.bias={_target_:measured.bias}',
    'model={name:steep,_target_:measured.response,damping:2.0}', 'approximator={_target_:measured.nearest}']
  label: Nearest
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {label: CSA}
  target_error: 0.1
