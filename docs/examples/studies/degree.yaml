# With 60 runs of the diffusion model, which degree is best, and does CSA beat Monte Carlo?
experiment: diffusion
n_samples: [60]
epsilon: cv
trials: 50
sweep:
  degree: [4, 6, 8, 10, 14, 20, 30]
  method: mc,csa
