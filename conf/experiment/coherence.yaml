name: coherence
_target_: csa_experiments.trials.theory.Coherence
plot: {style: rates, x: degree, keep_x: true}
