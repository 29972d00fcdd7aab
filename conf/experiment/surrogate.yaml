name: surrogate
_target_: csa_experiments.trials.surrogates.Surrogate
plot: {x: n_samples}
