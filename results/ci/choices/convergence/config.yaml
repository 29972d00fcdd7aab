format_version: 2
cases:
- experiment: convergence
  key: c5404888736cdf500411
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: 0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=homotopy, noise=0.01, epsilon=0]
- experiment: convergence
  key: '516ec5bd3b1661936f44'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=homotopy, noise=0.01, epsilon=noise]
- experiment: convergence
  key: ef7495a4eb77ce91f8dc
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: cv
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=homotopy, noise=0.01, epsilon=cv]
- experiment: convergence
  key: f49795b00c3173dae097
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: 0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=lars, noise=0.01, epsilon=0]
- experiment: convergence
  key: '9693d3b5678b398a96fc'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=lars, noise=0.01, epsilon=noise]
- experiment: convergence
  key: '8f73f45fd892959acf9d'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: cv
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=lars, noise=0.01, epsilon=cv]
- experiment: convergence
  key: '6cec9e82337b38f6e3cb'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: 0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=lars_2016, noise=0.01, epsilon=0]
- experiment: convergence
  key: '219e4cbe3c0d00600614'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=lars_2016, noise=0.01, epsilon=noise]
- experiment: convergence
  key: b32a5232a7f7e2abc380
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: cv
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=lars_2016, noise=0.01, epsilon=cv]
- experiment: convergence
  key: '9add0cb981eb73f5fd5e'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: reweighted, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: 0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=reweighted, noise=0.01, epsilon=0]
- experiment: convergence
  key: '1f40f88564cecd35b872'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: reweighted, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=reweighted, noise=0.01, epsilon=noise]
- experiment: convergence
  key: '828b27da3a467c6ef1fc'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: reweighted, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: cv
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=reweighted, noise=0.01, epsilon=cv]
- experiment: convergence
  key: '9be16489bb6432afa27b'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: omp, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: 0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=omp, noise=0.01, epsilon=0]
- experiment: convergence
  key: ffc529d5973b5e72720a
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: omp, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=omp, noise=0.01, epsilon=noise]
- experiment: convergence
  key: '8d5d249e1d9c6f87588b'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: omp, _target_: null, rtol: null, max_steps: null}
    noise: 0.01
    epsilon: cv
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=omp, noise=0.01, epsilon=cv]
- experiment: convergence
  key: '0338a81e256b1c1b2985'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
    noise: 0.01
    epsilon: 0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=least_squares, noise=0.01, epsilon=0]
- experiment: convergence
  key: fa0b188da056ef2eb92c
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
    noise: 0.01
    epsilon: noise
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=least_squares, noise=0.01, epsilon=noise]
- experiment: convergence
  key: e3be86c91766901937d6
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: least_squares, _target_: null, rtol: null}
    noise: 0.01
    epsilon: cv
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [30]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=gaussian, dimension=3, degree=5, n_samples=30,
    solver=least_squares, noise=0.01, epsilon=cv]
- experiment: convergence
  key: '0da983b3c6978075f8c8'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: continuous, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    dimension: 3
    degree: 11
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: continuous, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [130]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, model.family=continuous, dimension=3, degree=11, n_samples=130]
- experiment: convergence
  key: ed5073704a451dbcc9a1
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, degree=2, n_samples=20, method=induced, model=borehole]
- experiment: convergence
  key: a734e58f104028f32da2
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, degree=2, n_samples=20, method=induced, model=wing_weight]
- experiment: convergence
  key: c23127121c6fb0e2e7a4
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Flood, name: flood}
    dimension: 8
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Flood, name: flood}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, degree=2, n_samples=20, method=induced, model=flood]
- experiment: convergence
  key: '3bdae1fde80c8199e803'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, degree=2, n_samples=20, method=induced, model=oscillator]
- experiment: convergence
  key: '343d7acdacd6b14407fd'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Beam, name: beam}
    dimension: 5
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Beam, name: beam}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, degree=2, n_samples=20, method=induced, model=beam]
- experiment: convergence
  key: bc7c1c89dca65f9ee324
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Ishigami, a: 5, b: 0.2, name: ishigami}
    dimension: 3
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
    model: {_target_: csa.models.Ishigami, a: 5, b: 0.2, name: ishigami}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [40]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, degree=6, n_samples=40, model=ishigami, model.a=5, model.b=0.2]
- experiment: convergence
  key: f2f4c386be22c5b90f94
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: oscillatory, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    dimension: 4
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
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, degree=3, n_samples=20, model.difficulty=3, model.decay=0.5,
    model.shift=0.7, model.family=oscillatory]
- experiment: convergence
  key: '08d19c7a97509a064120'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: product_peak, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    dimension: 4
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
    model: {_target_: csa.models.Genz, family: product_peak, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, degree=3, n_samples=20, model.difficulty=3, model.decay=0.5,
    model.shift=0.7, model.family=product_peak]
- experiment: convergence
  key: '82551116df18b44ee420'
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: corner_peak, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    dimension: 4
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
    model: {_target_: csa.models.Genz, family: corner_peak, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, degree=3, n_samples=20, model.difficulty=3, model.decay=0.5,
    model.shift=0.7, model.family=corner_peak]
- experiment: convergence
  key: e420fd08382309eba579
  settings:
    distribution:
      name: own
      _model_: {_target_: csa.models.Genz, family: discontinuous, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7,
        name: genz}
    dimension: 4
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
    model: {_target_: csa.models.Genz, family: discontinuous, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, degree=3, n_samples=20, model.difficulty=3, model.decay=0.5,
    model.shift=0.7, model.family=discontinuous]
- experiment: convergence
  key: ae9f78c2c582d0c9e773
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 1
    degree: 30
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
    n_samples: [6, 12, 19, 25]
    trial: [0, 1, 2, 3]
  overrides: [profile=ci, experiment=convergence, dimension=1, trials=4]
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null}
  reference: {}
