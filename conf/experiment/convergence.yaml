name: convergence
_target_: csa_experiments.trials.convergence.Convergence
measures:
  error: {label: Relative error, better: lower, log: true, floor: 1.0e-14, limit: model_floor}
  absolute_error: {label: Root-mean-square error, better: lower, log: true}
  residual: {label: Relative residual, log: true, floor: 1.0e-17}
  solve_seconds: {label: Seconds for the solve, better: lower, log: true}
  solve_steps: {label: Steps of the solve, better: lower}
plot: {x: n_samples}
checks:
  fixed: [n_terms, basis_probe, model_probe]
  design: [point_mean, point_rms, log_row_norm]
  relative: [error, sobol_*]
  residuals: [residual]
  absolute: [absolute_error, tolerance, coefficient_norm, mean, std]
  outcomes: [converged]
  ignored: [model_floor]
