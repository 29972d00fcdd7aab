name: compressible
_target_: csa_experiments.trials.compressible.Compressible
measures:
  error: {label: Error of the coefficients, better: lower, log: true, floor: 1.0e-15}
  bound: {label: Bound of Theorem 1, log: true}
  sharp_bound: {label: Sharpened bound, log: true}
plot: {x: n_samples}
checks:
  fixed: [n_terms, basis_probe]
  design: [point_mean, point_rms, log_row_norm]
  residuals: [residual]
  absolute: [error, tolerance, coefficient_norm, bound, sharp_bound]
  outcomes: [converged]
sizes:
  - {dimension: 1, degree: 100, n_samples: [20, 30, 45, 60, 80]}
  - {dimension: 2, degree: 13, n_samples: [20, 30, 45, 60, 80]}
