# Which sampling scheme fits the Ishigami function best?
experiment: convergence
model: ishigami
degree: 14
n_samples: [50, 100, 150, 200, 300]
trials: 20
sweep:
  method: [csa, mc, lhs, sobol, induced, coherence_optimal]
