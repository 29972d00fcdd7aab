format_version: 3
experiment:
  _target_: csa_experiments.trials.transition.Transition
  name: rival_transitions
  measures: {}
  plot:
    style: transition
    x: null
    keep_x: false
    y: []
  checks: {}
  sizes: []
cases:
- experiment: rival_transitions
  key: '3eb115ad0de583921920'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 8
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7]
  overrides: [profile=ci, 'experiment={name:rival_transitions,_target_:csa_experiments.trials.transition.Transition,plot:{style:transition}}',
    dimension=2, distribution=normal, degree=8, trials=8, method=csa]
  label: null
- experiment: rival_transitions
  key: '0f419c50862eb29a2a6f'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 8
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7]
  overrides: [profile=ci, 'experiment={name:rival_transitions,_target_:csa_experiments.trials.transition.Transition,plot:{style:transition}}',
    dimension=2, distribution=normal, degree=8, trials=8, method=mc]
  label: null
- experiment: rival_transitions
  key: '54c903b06584a551a790'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 8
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
    trial: [0, 1, 2, 3, 4, 5, 6, 7]
  overrides: [profile=ci, 'experiment={name:rival_transitions,_target_:csa_experiments.trials.transition.Transition,plot:{style:transition}}',
    dimension=2, distribution=normal, degree=8, trials=8, method=induced]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
