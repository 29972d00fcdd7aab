format_version: 3
cases:
- experiment: gramian
  key: e268a3e7381a74a3ba47
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: -0.5, beta: -0.5, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [profile=paper, experiment=gramian, distribution=jacobi, dimension=1, distribution.alpha=-0.5]
  label: null
- experiment: gramian
  key: '7f1fd1fe6f5f6d4bf4ab'
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 0.0, beta: 0.0, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [profile=paper, experiment=gramian, distribution=jacobi, dimension=1, distribution.alpha=0.0]
  label: null
- experiment: gramian
  key: '17ca23c0574e3f5044f5'
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 0.5, beta: 0.5, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [profile=paper, experiment=gramian, distribution=jacobi, dimension=1, distribution.alpha=0.5]
  label: null
- experiment: gramian
  key: fa054645985d665d3e5b
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 1.0, beta: 1.0, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [profile=paper, experiment=gramian, distribution=jacobi, dimension=1, distribution.alpha=1.0]
  label: null
- experiment: gramian
  key: '9740241509c9d5663239'
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 2.0, beta: 2.0, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [profile=paper, experiment=gramian, distribution=jacobi, dimension=1, distribution.alpha=2.0]
  label: null
- experiment: gramian
  key: '363fa37585aec02db5eb'
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 4.0, beta: 4.0, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [profile=paper, experiment=gramian, distribution=jacobi, dimension=1, distribution.alpha=4.0]
  label: null
- experiment: gramian
  key: '34de440941dfa3f01658'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [profile=paper, experiment=gramian, distribution=normal, dimension=1]
  label: null
- experiment: gramian
  key: bbf74d3e5d15461d2eb5
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [profile=paper, experiment=gramian, distribution=exponential, dimension=1]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
