experiment: convergence
model: {_target_: cooling.temperature}
degree: 6
n_samples: [15, 30, 60]
test_points: 500
trials: 16
sweep:
  method: [csa, mc, {_target_: samplers.halton, name: halton}]
  solver: [homotopy, weighted]
