name: convergence
_target_: csa_experiments.trials.accuracy.Convergence
plot: {x: n_samples}
