name: surrogate
_target_: csa_experiments.trials.surrogate_methods.Surrogate
plot: {x: n_samples}
