format_version: 3
cases:
- experiment: diffusion
  key: '87e2f2e2818eb630633a'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=2, method=mc]
  label: null
- experiment: diffusion
  key: '77780694459e955cb24e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 16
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=2, method=csa]
  label: null
- experiment: diffusion
  key: '14c44f7255838806b6f3'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=8, method=mc]
  label: null
- experiment: diffusion
  key: f3569632c4b20fd887b1
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 8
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
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=8, method=csa]
  label: null
- experiment: diffusion
  key: '14bc2e8838e2d6b7016d'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=2, method=mc]
  label: null
- experiment: diffusion
  key: '1e16e76f15d769deca4d'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 16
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=2, method=csa]
  label: null
- experiment: diffusion
  key: '3c86bfd2c21fde59667a'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=8, method=mc]
  label: null
- experiment: diffusion
  key: '89323a615217aea7c2c5'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 8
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
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=8, method=csa]
  label: null
- experiment: diffusion
  key: '6e6247153986232bfbdc'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=2, method=mc]
  label: null
- experiment: diffusion
  key: ac75f59f2b71c5e48454
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 16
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=2, method=csa]
  label: null
- experiment: diffusion
  key: b3a146f96acc380555c4
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=8, method=mc]
  label: null
- experiment: diffusion
  key: '20151de4b6b2e0e0f7cc'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 8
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
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=8, method=csa]
  label: null
- experiment: diffusion
  key: '5463ca720793d15542d7'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=2, method=asymptotic]
  label: null
- experiment: diffusion
  key: '39b944aa13ef561f14fd'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=8, method=asymptotic]
  label: null
- experiment: diffusion
  key: ca27fac9f0379a7f4914
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=2, method=asymptotic]
  label: null
- experiment: diffusion
  key: ea952a221b06ca3b7ab8
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=8, method=asymptotic]
  label: null
- experiment: diffusion
  key: '8fa78fcab04b654fca79'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=2, method=induced]
  label: null
- experiment: diffusion
  key: ea87c37faac116404b22
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=2, method=induced]
  label: null
- experiment: diffusion
  key: ff6d86f607d9c7239a0e
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 16
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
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
    n_samples: [25, 60, 120]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=2, method=induced]
  label: null
- experiment: diffusion
  key: b4a931c7ded42f7789bd
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=uniform, dimension=8, method=induced]
  label: null
- experiment: diffusion
  key: '962d9e687ca01efc307d'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=normal, dimension=8, method=induced]
  label: null
- experiment: diffusion
  key: '774057145989ed219079'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 8
    degree: 3
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 0.017
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [25, 50, 100]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=diffusion, distribution=beta, dimension=8, method=induced]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
