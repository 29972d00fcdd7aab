experiment: convergence
model: {name: genz, family: gaussian}
dimension: 3
degree: 8
n_samples: [60]
epsilon: noise
sweep:
  noise: [0.0001, 0.001, 0.01]
