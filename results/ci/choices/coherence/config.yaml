format_version: 3
cases:
- experiment: coherence
  key: '681a5beb6408e99a424b'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: 4
  scope:
    degree: [1, 2, 3, 4, 5]
  overrides: [profile=ci, experiment=coherence, degree=5, sparsity=4, distribution=normal]
  label: null
- experiment: coherence
  key: f76c709ef6ded39a36a0
  settings:
    distribution: {_target_: scipy.stats.gamma, a: 2.0, loc: 0.0, scale: 1.0, name: gamma}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: 4
  scope:
    degree: [1, 2, 3, 4, 5]
  overrides: [profile=ci, experiment=coherence, degree=5, sparsity=4, distribution=gamma]
  label: null
- experiment: coherence
  key: '7f2eeaeea45c09f52219'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2]
  overrides: [profile=ci, experiment=coherence, degree=2, dimension=2, distribution=beta]
  label: null
- experiment: coherence
  key: f2d52d2551108afeb02a
  settings:
    distribution: {_target_: csa.Ball, dimension: 2, name: ball}
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2]
  overrides: [profile=ci, experiment=coherence, degree=2, dimension=2, distribution=ball]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
