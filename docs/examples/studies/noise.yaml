# When the runs are noisy, does it pay to allow a residual ε, and can cross-validation find it?
experiment: diffusion
degree: 16
n_samples: [100]
trials: 20
sweep:
  noise: geomspace(1e-6, 1e-2, 5)
  epsilon: [0, noise, cv]
