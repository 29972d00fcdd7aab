name: diffusion
_target_: csa_experiments.trials.accuracy.Diffusion
plot: {x: n_samples}
