name: gramian
_target_: csa_experiments.trials.theory.Gramian
plot: {x: degree, keep_x: true, y: [norm, min_eigenvalue]}
