format_version: 3
cases:
- experiment: transition
  key: bcd76996b2295bc754ac
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, trials=12, grid=10]
  label: null
- experiment: transition
  key: '107af057b799a6349091'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=1e-06, trials=12, grid=10]
  label: null
- experiment: transition
  key: '476558d6119e4457f422'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0001
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 10
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0001, trials=12, grid=10]
  label: null
- experiment: transition
  key: f071082ffe087420d852
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.001, trials=12, grid=10]
  label: null
- experiment: transition
  key: b43be2c28cffa82e8891
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.01
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 10
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.01, trials=12, grid=10]
  label: null
- experiment: transition
  key: '0492dd5b335a444e84b9'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.1, trials=12, grid=10]
  label: null
- experiment: transition
  key: '2fcbd33301ed584a6adf'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=1e-06, trials=12, grid=10]
  label: null
- experiment: transition
  key: d39c7aed126fc579bd05
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.001, trials=12, grid=10]
  label: null
- experiment: transition
  key: b2cadf7bf52276247e34
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.01, trials=12, grid=10]
  label: null
- experiment: transition
  key: '76c8751c74abae6a888e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.1, trials=12, grid=10]
  label: null
- experiment: transition
  key: '5b0a43153bcfafb5875e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, trials=12, grid=10]
  label: null
- experiment: transition
  key: f2d249dd8d6bad01708d
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=1e-06, trials=12, grid=10]
  label: null
- experiment: transition
  key: a25d3050cb0e44eb1376
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0001
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 10
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0001, trials=12, grid=10]
  label: null
- experiment: transition
  key: '3c165e8cde3b0f34ea59'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.001, trials=12, grid=10]
  label: null
- experiment: transition
  key: '1e66fd42c569d7bf70a4'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.01
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 10
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.01, trials=12, grid=10]
  label: null
- experiment: transition
  key: '071421912b829fa6466a'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.1, trials=12, grid=10]
  label: null
- experiment: transition
  key: '72feb08034f3a2a8bef0'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=1e-06, trials=12, grid=10]
  label: null
- experiment: transition
  key: e415925394c9d8977a05
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.001, trials=12, grid=10]
  label: null
- experiment: transition
  key: fcee040c1d0efaf8aa9e
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.01, trials=12, grid=10]
  label: null
- experiment: transition
  key: '3d5cee49f236809bb37a'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.1, trials=12, grid=10]
  label: null
- experiment: transition
  key: '3ea1d53105e2e2818995'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '039c90d35bebe87d26f6'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '4792ed6ddc194262d1eb'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '568c7e5ea722b667e4e1'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: bdb623046f12d14acbc6
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '1ed435b319313ef6b3d2'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: b90c6c0f0f8b1274f86e
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '9434b1b8255530dc4e68'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '362a10d62fc5a6912a0c'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '97be610f21774b2a0d64'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: ffa5dfeb6fa10fb7550b
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '96dc122f64d9bc0577cb'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '4a28585a868ea732f4ef'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: '7c405b8801aeda722638'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
  label: null
- experiment: transition
  key: f1a8cef44cb3669ab3e4
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 15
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=15, method=csa, strategy=walk,
    trials=12, grid=10]
  label: null
- experiment: transition
  key: f78789cdd8222e2bc917
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 15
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=15, method=mc, strategy=walk,
    trials=12, grid=10]
  label: null
- experiment: transition
  key: '375e5bc86e7be78b2cb3'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 45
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=45, method=csa, strategy=walk,
    trials=12, grid=10]
  label: null
- experiment: transition
  key: c2f4392e896eb3c81cd2
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 45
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
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=45, method=mc, strategy=walk,
    trials=12, grid=10]
  label: null
- experiment: transition
  key: '5524af8c70eff1634e4b'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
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
  label: null
- experiment: transition
  key: a0772eae17b9c49ec10b
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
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
  label: null
- experiment: transition
  key: '0f56cef61f4492613c23'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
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
  label: null
- experiment: transition
  key: dd0fe49f02ef78e8e178
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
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
  label: null
- experiment: transition
  key: '20f81ea7973c14b522a3'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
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
  label: null
- experiment: transition
  key: '2dbef62b69bb639dd6b2'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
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
  label: null
- experiment: transition
  key: '4fa3bdf2293bd9d4ede2'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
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
  label: null
- experiment: transition
  key: cd0567eb24d3ead3e202
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 15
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=15, method=mc, strategy=walk,
    trials=12, grid=10]
  label: null
- experiment: transition
  key: '48b45308201b19492d85'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 45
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
  overrides: [profile=paper, experiment=transition, distribution=normal, dimension=2, degree=45, method=mc, strategy=walk,
    trials=12, grid=10]
  label: null
- experiment: transition
  key: '68dbe4ea7d459b60bd1a'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: cf20d73f1bcace03e96a
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: '059cdd03874ce15b3a58'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: '18549f0c2458565bdf17'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: '5355e1c070072a7c4943'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: '686a312e4a6833ee573b'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: '5bc94c7375df63dae843'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: db93f5ff1a6a6d97f6f2
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 15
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=15, method=mc, strategy=walk, trials=12,
    grid=10]
  label: null
- experiment: transition
  key: '9c31ac29cc02954c9f22'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 45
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
  overrides: [profile=paper, experiment=transition, distribution=beta, dimension=2, degree=45, method=mc, strategy=walk, trials=12,
    grid=10]
  label: null
- experiment: transition
  key: d8f6ee4da19314d0e0b4
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: '085b312ffe375b873697'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: '6bb5926a185c316fb116'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: '0a89e51590965412c3c4'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: df184c1e8e79bcd5ce68
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: b1472a6f9c50c080087d
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
- experiment: transition
  key: bcef14739f510b4e945e
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
