format_version: 1
cases:
- experiment: transition
  key: 8d44ce47c4aa14b64684
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=0.0, trials=12, grid=10]
- experiment: transition
  key: 4d2187316f4cf4a4777c
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-12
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=1e-12, trials=12, grid=10]
- experiment: transition
  key: 8df8ced03221e0588b9f
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-09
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=1e-09, trials=12, grid=10]
- experiment: transition
  key: 2fe0f6423d9c3e97fa52
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=1e-06, trials=12, grid=10]
- experiment: transition
  key: eab83f1553ca5257b21b
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.001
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=0.001, trials=12, grid=10]
- experiment: transition
  key: 2af4c405a479cf960f2f
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.1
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=0.1, trials=12, grid=10]
- experiment: transition
  key: 774817c116303abeee99
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 1.0e-06, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=0.0, solver.rtol=1e-06, trials=12, grid=10]
- experiment: transition
  key: ab41c4003466a5d85196
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 0.001, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=0.0, solver.rtol=0.001, trials=12, grid=10]
- experiment: transition
  key: 63697a8d225aeb875782
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 0.01, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=0.0, solver.rtol=0.01, trials=12, grid=10]
- experiment: transition
  key: c81edc3fb49b4c3f19c2
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 0.1, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    epsilon=0.0, solver.rtol=0.1, trials=12, grid=10]
- experiment: transition
  key: 17a20d529995ead90ff1
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=0.0, trials=12, grid=10]
- experiment: transition
  key: 0426684fd4ca70e910a0
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-12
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=1e-12, trials=12, grid=10]
- experiment: transition
  key: 9cd00db08ee6af6dea9e
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-09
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=1e-09, trials=12, grid=10]
- experiment: transition
  key: 384c540d2d49bc6ad998
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=1e-06, trials=12, grid=10]
- experiment: transition
  key: 3f5cb667e02d346b9daf
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.001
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=0.001, trials=12, grid=10]
- experiment: transition
  key: 3133e34fc6db7025154c
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.1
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=0.1, trials=12, grid=10]
- experiment: transition
  key: 02545ed422a02bd4346e
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 1.0e-06, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=0.0, solver.rtol=1e-06, trials=12, grid=10]
- experiment: transition
  key: 0475fcd669feab927bbf
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 0.001, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=0.0, solver.rtol=0.001, trials=12, grid=10]
- experiment: transition
  key: 29cd98e9d4f621e50215
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 0.01, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=0.0, solver.rtol=0.01, trials=12, grid=10]
- experiment: transition
  key: 6c8df12253ed4ca1c64f
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: 0.1, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=0.0, solver.rtol=0.1, trials=12, grid=10]
- experiment: transition
  key: 3ea1d53105e2e2818995
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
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
    grid: 10
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=csa, strategy=walk,
    trials=12, grid=10]
- experiment: transition
  key: 039c90d35bebe87d26f6
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=mc, strategy=walk,
    trials=12, grid=10]
- experiment: transition
  key: 4792ed6ddc194262d1eb
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=csa, strategy=walk,
    scale_columns=true, trials=12, grid=10]
- experiment: transition
  key: 568c7e5ea722b667e4e1
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=mc, strategy=walk,
    scale_columns=true, trials=12, grid=10]
- experiment: transition
  key: bdb623046f12d14acbc6
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=csa, strategy=walk,
    solver=lars, solver.max_steps=500, trials=12, grid=10]
- experiment: transition
  key: 1ed435b319313ef6b3d2
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=mc, strategy=walk,
    solver=lars, solver.max_steps=500, trials=12, grid=10]
- experiment: transition
  key: b90c6c0f0f8b1274f86e
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=csa, strategy=walk,
    solver=lars, solver.rtol=0.001, trials=12, grid=10]
- experiment: transition
  key: 9434b1b8255530dc4e68
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=mc, strategy=walk,
    solver=lars, solver.rtol=0.001, trials=12, grid=10]
- experiment: transition
  key: 362a10d62fc5a6912a0c
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=csa, strategy=walk,
    solver=lars, solver.max_steps=50, trials=12, grid=10]
- experiment: transition
  key: 97be610f21774b2a0d64
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=mc, strategy=walk,
    solver=lars, solver.max_steps=50, trials=12, grid=10]
- experiment: transition
  key: ffa5dfeb6fa10fb7550b
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=csa, strategy=walk,
    epsilon=1e-06, trials=12, grid=10]
- experiment: transition
  key: 96dc122f64d9bc0577cb
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=mc, strategy=walk,
    epsilon=1e-06, trials=12, grid=10]
- experiment: transition
  key: 4a28585a868ea732f4ef
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=csa, strategy=walk,
    epsilon=cv, trials=12, grid=10]
- experiment: transition
  key: 7c405b8801aeda722638
  settings:
    distribution: {name: uniform, _target_: scipy.stats.uniform, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=mc, strategy=walk,
    epsilon=cv, trials=12, grid=10]
- experiment: transition
  key: 5524af8c70eff1634e4b
  settings:
    distribution: {name: normal, _target_: scipy.stats.norm, loc: 0.0, scale: 1.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=30, method=mc, strategy=walk,
    trials=12, grid=10]
- experiment: transition
  key: a0772eae17b9c49ec10b
  settings:
    distribution: {name: normal, _target_: scipy.stats.norm, loc: 0.0, scale: 1.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=30, method=mc, strategy=walk,
    scale_columns=true, trials=12, grid=10]
- experiment: transition
  key: 0f56cef61f4492613c23
  settings:
    distribution: {name: normal, _target_: scipy.stats.norm, loc: 0.0, scale: 1.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=30, method=mc, strategy=walk,
    solver=lars, solver.max_steps=500, trials=12, grid=10]
- experiment: transition
  key: dd0fe49f02ef78e8e178
  settings:
    distribution: {name: normal, _target_: scipy.stats.norm, loc: 0.0, scale: 1.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=30, method=mc, strategy=walk,
    solver=lars, solver.rtol=0.001, trials=12, grid=10]
- experiment: transition
  key: 20f81ea7973c14b522a3
  settings:
    distribution: {name: normal, _target_: scipy.stats.norm, loc: 0.0, scale: 1.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=30, method=mc, strategy=walk,
    solver=lars, solver.max_steps=50, trials=12, grid=10]
- experiment: transition
  key: 2dbef62b69bb639dd6b2
  settings:
    distribution: {name: normal, _target_: scipy.stats.norm, loc: 0.0, scale: 1.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=30, method=mc, strategy=walk,
    epsilon=1e-06, trials=12, grid=10]
- experiment: transition
  key: 4fa3bdf2293bd9d4ede2
  settings:
    distribution: {name: normal, _target_: scipy.stats.norm, loc: 0.0, scale: 1.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=30, method=mc, strategy=walk,
    epsilon=cv, trials=12, grid=10]
- experiment: transition
  key: 68dbe4ea7d459b60bd1a
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=30, method=mc, strategy=walk, trials=12,
    grid=10]
- experiment: transition
  key: cf20d73f1bcace03e96a
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=30, method=mc, strategy=walk, scale_columns=true,
    trials=12, grid=10]
- experiment: transition
  key: 059cdd03874ce15b3a58
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=30, method=mc, strategy=walk, solver=lars,
    solver.max_steps=500, trials=12, grid=10]
- experiment: transition
  key: 18549f0c2458565bdf17
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=30, method=mc, strategy=walk, solver=lars,
    solver.rtol=0.001, trials=12, grid=10]
- experiment: transition
  key: 5355e1c070072a7c4943
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=30, method=mc, strategy=walk, solver=lars,
    solver.max_steps=50, trials=12, grid=10]
- experiment: transition
  key: 686a312e4a6833ee573b
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=30, method=mc, strategy=walk, epsilon=1e-06,
    trials=12, grid=10]
- experiment: transition
  key: 5bc94c7375df63dae843
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=30, method=mc, strategy=walk, epsilon=cv,
    trials=12, grid=10]
- experiment: transition
  key: d8f6ee4da19314d0e0b4
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=30, degree=2, method=asymptotic, strategy=walk,
    trials=12, grid=10]
- experiment: transition
  key: 085b312ffe375b873697
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: true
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=30, degree=2, method=asymptotic, strategy=walk,
    scale_columns=true, trials=12, grid=10]
- experiment: transition
  key: 6bb5926a185c316fb116
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 500}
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=30, degree=2, method=asymptotic, strategy=walk,
    solver=lars, solver.max_steps=500, trials=12, grid=10]
- experiment: transition
  key: 0a89e51590965412c3c4
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars, _target_: null, rtol: 0.001, max_steps: null}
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=30, degree=2, method=asymptotic, strategy=walk,
    solver=lars, solver.rtol=0.001, trials=12, grid=10]
- experiment: transition
  key: df184c1e8e79bcd5ce68
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars, _target_: null, rtol: null, max_steps: 50}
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=30, degree=2, method=asymptotic, strategy=walk,
    solver=lars, solver.max_steps=50, trials=12, grid=10]
- experiment: transition
  key: b1472a6f9c50c080087d
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=1e-06, trials=12, grid=10]
- experiment: transition
  key: bcef14739f510b4e945e
  settings:
    distribution: {name: beta, _target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: cv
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=30, degree=2, method=asymptotic, strategy=walk,
    epsilon=cv, trials=12, grid=10]
