name: diffusion
_target_: csa_experiments.trials.diffusion.Diffusion
measures:
  error: {label: Root-mean-square error, better: lower, log: true, floor: 1.0e-15, limit: model_floor}
  residual: {label: Relative residual, log: true, floor: 1.0e-17}
  solve_seconds: {label: Seconds for the solve, better: lower, log: true}
  solve_steps: {label: Steps of the solve, better: lower}
plot: {x: n_samples}
checks:
  fixed: [n_terms, basis_probe, model_probe]
  design: [point_mean, point_rms, log_row_norm]
  residuals: [residual]
  absolute: [error, tolerance, coefficient_norm]
  outcomes: [converged]
  ignored: [model_floor]
