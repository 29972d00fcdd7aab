name: transition
_target_: csa_experiments.trials.transition.Transition
measures:
  area: {label: Share of the plot recovered, column: success, over: [n_samples], better: higher}
  error: {label: Error at the lowest sparsity, over: [n_samples], at_least: sparsity, better: lower, log: true, floor: 1.0e-15}
  solve_seconds: {label: Seconds for a solve, better: lower, log: true}
  solve_steps: {label: Steps of a solve, better: lower}
plot: {style: transition}
checks:
  fixed: [n_terms, basis_probe]
  design: [point_mean, point_rms, log_row_norm]
  relative: [error]
  residuals: [residual]
  absolute: [absolute_error, tolerance, coefficient_norm]
  outcomes: [success, converged]
  bookkeeping: [inferred, audited, disagreed]
  rows: [n_samples, sparsity]
