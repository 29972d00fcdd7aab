title: Graded costs for sparse approximation
trials: 12

methods:
  csa: {label: CSA, method: csa}
  ours: {label: Ours, method: csa, solver: {_target_: solvers.graded}, style: {color: crimson, marker: s}}

studies:
  samples: {experiment: convergence, model: {name: genz, family: gaussian}, dimension: 3, degree: 8, n_samples: [20, 40, 80]}
  recovery: {experiment: transition, dimension: 2, degree: 8, n_samples: [15, 30]}
  noise: noise.yaml

figures:
  main:
    width: 7
    caption: Graded costs help with a smooth function, and hinder the recovery of a random sparse vector.
    panels:
      - - {study: samples, x: n_samples, y: error, title: A smooth function}
        - {study: recovery, x: sparsity, y: success, where: {n_samples: 30}, title: Sparse vectors}
      - - {study: noise, x: noise, y: error, xscale: log, title: Noisy runs}
        - {study: samples, _target_: panels.spread, n_samples: 40, xscale: log, title: Each trial at 40 samples}

claims:
  halves_the_error:
    says: On the smooth function, ours has at most half of CSA's error.
    study: samples
    metric: error
    of: ours
    over: csa
    below: 0.5
  bears_noise:
    says: With noise of 0.001, our error stays under 10%.
    study: noise
    metric: error
    of: ours
    where: {noise: 0.001}
    below: 0.1
