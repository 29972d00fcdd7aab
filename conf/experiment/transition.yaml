name: transition
_target_: csa_experiments.trials.transition.Transition
plot: {style: transition}
