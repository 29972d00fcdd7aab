format_version: 3
cases:
- experiment: gramian
  key: '34de440941dfa3f01658'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=1, distribution=normal]
  label: null
- experiment: gramian
  key: bbf74d3e5d15461d2eb5
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=1, distribution=exponential]
  label: null
- experiment: gramian
  key: b0be2a1419fb7e2333cd
  settings:
    distribution: {_target_: csa.Freud, alpha: 4.0, name: freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=1, distribution=freud]
  label: null
- experiment: gramian
  key: '2ac8389411ecc8db4694'
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 2.0, mu: 0.0, name: half_freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=1, distribution=half_freud]
  label: null
- experiment: gramian
  key: f5ed86b2321754f9d336
  settings:
    distribution: {_target_: csa.Ball, dimension: 1, name: ball}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=1, distribution=ball]
  label: null
- experiment: gramian
  key: '02ca9eb7e630f9cbc4e3'
  settings:
    distribution: {_target_: csa.Simplex, dimension: 1, name: simplex}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=1, distribution=simplex]
  label: null
- experiment: gramian
  key: '8c418e75c22969c41089'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=2, distribution=normal]
  label: null
- experiment: gramian
  key: f0393fccfaab580187e4
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=2, distribution=exponential]
  label: null
- experiment: gramian
  key: '317a0bd46a9985f27c40'
  settings:
    distribution: {_target_: csa.Freud, alpha: 4.0, name: freud}
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=2, distribution=freud]
  label: null
- experiment: gramian
  key: '665818dec52c30849090'
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 2.0, mu: 0.0, name: half_freud}
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=2, distribution=half_freud]
  label: null
- experiment: gramian
  key: a913ade0594629999a21
  settings:
    distribution: {_target_: csa.Ball, dimension: 2, name: ball}
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=2, distribution=ball]
  label: null
- experiment: gramian
  key: '2a32cc1aac94785c1a58'
  settings:
    distribution: {_target_: csa.Simplex, dimension: 2, name: simplex}
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3, 4]
  overrides: [profile=ci, experiment=gramian, degree=4, dimension=2, distribution=simplex]
  label: null
- experiment: gramian
  key: '1a5b3f29ec30f19ecc70'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
      - {_target_: scipy.stats.triang, c: 0.3}
      name: mixed
    dimension: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
  scope:
    degree: [1, 2, 3]
  overrides: [profile=ci, experiment=gramian, degree=3, dimension=2, distribution=mixed, 'distribution.inputs=[beta,{_target_:scipy.stats.triang,c:0.3}]']
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
