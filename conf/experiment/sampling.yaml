name: sampling
_target_: csa_experiments.trials.theory.Sampling
plot: {x: n_samples}
sizes:
  - {dimension: 2, degree: 4, n_samples: 4000}
