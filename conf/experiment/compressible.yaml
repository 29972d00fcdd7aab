name: compressible
_target_: csa_experiments.trials.theory.Compressible
plot: {x: n_samples}
sizes:
  - {dimension: 1, degree: 100, n_samples: [20, 30, 45, 60, 80]}
  - {dimension: 2, degree: 13, n_samples: [20, 30, 45, 60, 80]}
