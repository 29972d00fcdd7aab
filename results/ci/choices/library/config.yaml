format_version: 2
experiment:
  _target_: csa_experiments.kinds.library.Library
  name: library
  measures: {}
  plot:
    style: curves
    x: null
    keep_x: false
    y: []
  checks:
    fixed: []
    design: []
    relative: []
    absolute: [fit_*]
    residuals: []
    outcomes: []
    bookkeeping: []
    ignored: []
    rows: []
  sizes: []
cases:
- experiment: library
  key: '67feded4bb6bc4e613a1'
  settings: {seed: 0}
  scope:
    trial: [0, 1]
  overrides: [profile=ci, 'experiment={name:library,_target_:csa_experiments.kinds.library.Library,checks:{absolute:["fit_*"]}}',
    trials=2]
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null}
  reference: {}
