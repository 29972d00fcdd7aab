format_version: 3
cases:
- experiment: transition
  key: c1259fa648d51daee42f
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=2, method=mc]
  label: null
- experiment: transition
  key: '155cafd0db81fae392f9'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=2, method=csa]
  label: null
- experiment: transition
  key: '4f878d47bd5df4c3334a'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=2, method=asymptotic]
  label: null
- experiment: transition
  key: e6eb66690783ac7bc471
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=10, method=mc]
  label: null
- experiment: transition
  key: c04e2ce8349aa11181ee
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=10, method=csa]
  label: null
- experiment: transition
  key: '5369e622018b0458eea5'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 10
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
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=10, method=asymptotic]
  label: null
- experiment: transition
  key: '37ff05499957c71f2668'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=2, method=mc]
  label: null
- experiment: transition
  key: e1c4a2decab3273d2b43
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=2, method=csa]
  label: null
- experiment: transition
  key: '61b42fc3d84a06198348'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=2, method=asymptotic]
  label: null
- experiment: transition
  key: '04bac4c65a548f168b45'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=10, method=mc]
  label: null
- experiment: transition
  key: e5803d31867ceabe5c44
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=10, method=csa]
  label: null
- experiment: transition
  key: b412352ea8d815aa086b
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 10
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
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=10, method=asymptotic]
  label: null
- experiment: transition
  key: '832cbc87f5598795aa50'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=2, method=mc]
  label: null
- experiment: transition
  key: '14a29e508461aa7f3c50'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=2, method=csa]
  label: null
- experiment: transition
  key: '55e085762e2af7edb500'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=2, method=asymptotic]
  label: null
- experiment: transition
  key: '1df45258ad7dae936db2'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=10, method=mc]
  label: null
- experiment: transition
  key: '9751dbf6c0bc8fcde2e8'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=10, method=csa]
  label: null
- experiment: transition
  key: '10250c6a48b1190cb2e4'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 10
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
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=10, method=asymptotic]
  label: null
- experiment: transition
  key: '7c1dc563a3549f94b323'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=exponential, dimension=2, method=mc]
  label: null
- experiment: transition
  key: a28dc840b30d070fa01b
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=exponential, dimension=2, method=csa]
  label: null
- experiment: transition
  key: '44709b2f7ea0667e9c3c'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=exponential, dimension=10, method=mc]
  label: null
- experiment: transition
  key: f933506a9c3e4c9e9c10
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 10
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=exponential, dimension=10, method=csa]
  label: null
- experiment: transition
  key: dc20935d2fe16792333b
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=2, method=induced]
  label: null
- experiment: transition
  key: a77ae45cbd103c1ced4c
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=2, method=induced]
  label: null
- experiment: transition
  key: '8ca9cfd8bc293cdad90e'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=2, method=induced]
  label: null
- experiment: transition
  key: '5a761c5992883f0f4152'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 2
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=exponential, dimension=2, method=induced]
  label: null
- experiment: transition
  key: '533d31c3ad57022837c0'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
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
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=uniform, dimension=10, method=induced]
  label: null
- experiment: transition
  key: f2ee5181a928113d0e50
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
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
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=normal, dimension=10, method=induced]
  label: null
- experiment: transition
  key: '0d7005a4f3577092b401'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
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
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=beta, dimension=10, method=induced]
  label: null
- experiment: transition
  key: d87d2151f261edccd299
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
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
    grid: 5
    strategy: walk
    audit: 0.02
    success_threshold: 0.01
    columns: null
  scope:
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, seed_rule=2, experiment=transition, distribution=exponential, dimension=10, method=induced]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
