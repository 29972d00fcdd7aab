_target_: csa_experiments.trials.surrogate_methods.kriging
_method_: lhs
