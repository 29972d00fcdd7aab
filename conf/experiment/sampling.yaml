name: sampling
_target_: csa_experiments.trials.sampling.Sampling
measures:
  point_rms: {label: Root mean square of the standardised points}
  point_mean: {label: Mean of the standardised points}
  log_weight: {label: Mean logarithm of the weights}
plot: {x: n_samples}
checks:
  fixed: [n_terms, basis_probe]
  design: [point_*, log_*]
sizes:
  - {dimension: 2, degree: 4, n_samples: 4000}
