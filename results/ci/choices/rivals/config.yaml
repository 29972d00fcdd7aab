format_version: 3
experiment:
  _target_: csa_experiments.trials.accuracy.Convergence
  name: rivals
  measures: {}
  plot:
    style: curves
    x: null
    keep_x: false
    y: []
  checks: {}
  sizes: []
cases:
- experiment: rivals
  key: '04a81dfd69bd23d7a8cf'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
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
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [10, 20, 35]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [profile=ci, 'experiment={name:rivals,_target_:csa_experiments.trials.accuracy.Convergence}', model=genz, dimension=2,
    degree=8, 'n_samples=[10,20,35]', trials=10, method=csa, solver=homotopy]
  label: null
- experiment: rivals
  key: '29c42eb81532236fb7c3'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: omp, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [10, 20, 35]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [profile=ci, 'experiment={name:rivals,_target_:csa_experiments.trials.accuracy.Convergence}', model=genz, dimension=2,
    degree=8, 'n_samples=[10,20,35]', trials=10, method=csa, solver=omp]
  label: null
- experiment: rivals
  key: '356e08b9210e6a2dd5d8'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [10, 20, 35]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [profile=ci, 'experiment={name:rivals,_target_:csa_experiments.trials.accuracy.Convergence}', model=genz, dimension=2,
    degree=8, 'n_samples=[10,20,35]', trials=10, method=csa, solver=least_squares]
  label: null
- experiment: rivals
  key: be07088f9eed78eff032
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [10, 20, 35]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [profile=ci, 'experiment={name:rivals,_target_:csa_experiments.trials.accuracy.Convergence}', model=genz, dimension=2,
    degree=8, 'n_samples=[10,20,35]', trials=10, method=mc, solver=homotopy]
  label: null
- experiment: rivals
  key: fd8af98ea00f6500e537
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: omp, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [10, 20, 35]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [profile=ci, 'experiment={name:rivals,_target_:csa_experiments.trials.accuracy.Convergence}', model=genz, dimension=2,
    degree=8, 'n_samples=[10,20,35]', trials=10, method=mc, solver=omp]
  label: null
- experiment: rivals
  key: f2f0dd4853a67ee02055
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [10, 20, 35]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [profile=ci, 'experiment={name:rivals,_target_:csa_experiments.trials.accuracy.Convergence}', model=genz, dimension=2,
    degree=8, 'n_samples=[10,20,35]', trials=10, method=mc, solver=least_squares]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
