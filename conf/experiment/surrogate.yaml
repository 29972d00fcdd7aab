name: surrogate
_target_: csa_experiments.trials.surrogate.Surrogate
measures:
  error: {label: Relative error, better: lower, log: true, floor: 1.0e-14}
  error_estimate: {label: Estimated relative error, log: true}
plot: {x: n_samples}
checks:
  fixed: [model_probe]
  relative: [error, error_estimate, sobol_*]
  absolute: [coefficient_norm, mean, std, upper_decile]
