format_version: 3
experiment:
  _target_: csa_experiments.trials.library_coverage.Library
  name: library
  measures: {}
  plot:
    style: curves
    x: null
    keep_x: false
    y: []
  checks:
    absolute: [fit_*]
  sizes: []
cases:
- experiment: library
  key: '67feded4bb6bc4e613a1'
  settings: {seed: 0}
  scope:
    trial: [0, 1]
  overrides: [profile=ci, 'experiment={name:library,_target_:csa_experiments.trials.library_coverage.Library,checks:{absolute:["fit_*"]}}',
    trials=2]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
