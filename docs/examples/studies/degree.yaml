# With 60 runs of the diffusion model, which degree is best, and does CSA beat Monte Carlo?
experiment: diffusion
n_samples: [60]
trials: 20
sweep:
  degree: [10, 12, 16, 20, 25, 30]
  method: mc,csa
