# Which sampling scheme needs the fewest runs of the borehole function?
experiment: convergence
model: borehole
degree: 4
n_samples: [50, 100, 200, 400]
trials: 30
sweep:
  method: [csa, mc, lhs, coherence_optimal]
