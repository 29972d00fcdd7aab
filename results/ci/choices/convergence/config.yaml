format_version: 3
cases:
- experiment: convergence
  key: b2507a8656b43f76497a
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '037718dce5860b5bb1ec'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '742e8a8fec9c83d3f47d'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '82035dd0d3fd5f3617ff'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '6f51866dc71c789a5b50'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '47af0bd09e438a35e240'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: d22219f5df7531dfaa2e
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '0b266f368f8d331d45d0'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: b726e23374530478b670
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: d32e44d5aed11c95a134
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '8eaa769732b1f8512fc1'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '388e41a792e1f79ee5c7'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '442e4e2971fdb4ab7de0'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: e82fcb936e5ee317a113
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '5d1fbd9ab5d2165f2d4b'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: eb790055495524c06650
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '88408b84f5caf5dcdf64'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: af127681aa5a464f93dd
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: gaussian, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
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
  label: null
- experiment: convergence
  key: '4f2d9891ec0e36e421cd'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: continuous, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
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
  label: null
- experiment: convergence
  key: e6399fa3ea4e121f6089
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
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
  label: null
- experiment: convergence
  key: '83bd3cb12d8818054d08'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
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
  label: null
- experiment: convergence
  key: a8c181393cc651c816f2
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Flood, name: flood}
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
  label: null
- experiment: convergence
  key: '4ffd063c58d5554be0cc'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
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
  label: null
- experiment: convergence
  key: '0aee214dd7005216c130'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Beam, name: beam}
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
  label: null
- experiment: convergence
  key: '42c8dee15326f943a6fd'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 5, b: 0.2, name: ishigami}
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
  label: null
- experiment: convergence
  key: b4569f31fa20d4f83239
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7,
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
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, degree=3, n_samples=20, model.difficulty=3, model.decay=0.5,
    model.shift=0.7, model.family=oscillatory]
  label: null
- experiment: convergence
  key: '01e6f9881043eefa87ac'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: product_peak, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7,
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
    model: {_target_: csa.models.Genz, family: product_peak, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, degree=3, n_samples=20, model.difficulty=3, model.decay=0.5,
    model.shift=0.7, model.family=product_peak]
  label: null
- experiment: convergence
  key: '883d5d17a31d04e7e65b'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: corner_peak, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7,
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
    model: {_target_: csa.models.Genz, family: corner_peak, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7, name: genz}
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [20]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=convergence, model=genz, degree=3, n_samples=20, model.difficulty=3, model.decay=0.5,
    model.shift=0.7, model.family=corner_peak]
  label: null
- experiment: convergence
  key: c639b5e5fc3033879c5e
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: discontinuous, dimension: null, difficulty: 3, decay: 0.5, shift: 0.7,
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
  label: null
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
  label: null
- experiment: convergence
  key: a9afbcab733ea7ebff90
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [14]
    trial: [0, 1]
  overrides: [profile=ci, experiment=convergence, model=genz, dimension=2, n_samples=14, trials=2, approximator=kriging]
  label: null
- experiment: convergence
  key: adc14b8937f7190b6acf
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    test_points: 1000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [14]
    trial: [0, 1]
  overrides: [profile=ci, experiment=convergence, model=genz, dimension=2, n_samples=14, trials=2, approximator=surrogate]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
