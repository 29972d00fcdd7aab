_target_: csa_experiments.trials.surrogates.kriging
_method_: lhs
