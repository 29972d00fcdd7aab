format_version: 3
cases:
- experiment: transition
  key: eb599b61ab414e0a0b9e
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: c89a5a4794f96943c2c0
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=1e-06, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: a782195fafaa71d6a99b
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0001, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '1f50c461d0bb9e344240'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.001, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '2f212ba36c4b0de83a10'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.01, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: b2838e862cf895e16eaa
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.1, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: e5a9ef0c9748cfd52f4f
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 1.0e-06, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=1e-06, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '776413ed9730a35e6e9d'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.001, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.001, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '82c0d327f9b451671f98'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.01, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.01, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '1d7baf3f991f4cfca643'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.1, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.1, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '32dcb5b9e67052c45cbc'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '652d58565e454b8ddcd6'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=1e-06, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '4d063a190c63e72b5f10'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0001, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '1c712f0c4e3ea5a337ba'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.001, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '7332abbe0a9282a5350e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.01, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '331308c1851af5ef9eca'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.1, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '5850201b80ce3db23660'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 1.0e-06, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=1e-06, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: d9d170e38b6827cabc7e
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.001, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.001, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '16797e50af2a0de7d62b'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.01, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.01, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: '8e35e3c568728e781573'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.1, max_steps: null}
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
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.1, trials=12, grid=10, solver=lars_2016, scale_columns=false]
  label: null
- experiment: transition
  key: e71870cf38d7f2f2db20
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '5dbc42dcf20789c6eaa7'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=1e-06, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: c68f813b036d2bab10fc
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0001
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=0.0001, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: e30c17a1209a0862f83c
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.001
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=0.001, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '1cee5596700243238244'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.01
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=0.01, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '3ed8f45c8d62c1e299a5'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.1
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=0.1, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '0401a7c9aa31704845ba'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 1.0e-06, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=1e-06, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '985d1d423c6e8ac73631'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.001, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.001, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '3ca04ef9d5e3ed974a0d'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.01, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.01, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: a8d561543c3206d3759e
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.1, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=2, degree=30, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.1, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: bd4c5f39cd37db235458
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '89d0edc01d93fd9eb64f'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 1.0e-06
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=1e-06, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '660ea7af53f427797077'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0001
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=0.0001, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '286644667200b57a3b78'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.001
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=0.001, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: d22e30f7ca7c5d6f0164
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.01
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=0.01, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '61220d1b3b2dd57bb828'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.1
    scale_columns: true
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
    chebyshev_weight=printed, epsilon=0.1, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '9aa9d9d88f49e6b8f96c'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 1.0e-06, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=1e-06, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '2dd0467b99e76246fb40'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.001, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.001, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: ee1a27f6a80bea5dc9e0
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.01, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.01, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
- experiment: transition
  key: '14846eda9303fe084e48'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 30
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: lars_2016, _target_: null, rtol: 0.1, max_steps: null}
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
    chebyshev_weight: printed
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
  overrides: [profile=paper, experiment=transition, distribution=uniform, dimension=30, degree=2, method=asymptotic, strategy=walk,
    chebyshev_weight=printed, epsilon=0.0, solver.rtol=0.1, trials=12, grid=10, solver=lars_2016, scale_columns=true]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
