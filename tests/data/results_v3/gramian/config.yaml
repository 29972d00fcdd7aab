format_version: 3
cases:
- experiment: gramian
  key: '34de440941dfa3f01658'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [experiment=gramian, distribution=normal, dimension=1, degree=100]
  label: null
- experiment: gramian
  key: bbf74d3e5d15461d2eb5
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100]
  overrides: [experiment=gramian, distribution=exponential, dimension=1, degree=100]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
