_target_: csa_experiments.trials.surrogates.surrogate
