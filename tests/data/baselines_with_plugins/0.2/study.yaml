# Written by csa-experiments, and replaced by the next run here. `csa-experiments run` on it reruns the study.
format_version: 1
config_dir: '../conf'
modules:
- '..'
experiment: diffusion
method: halton
solver: least_norm
epsilon: 0.1
degree: 4
n_samples: 8
trials: 2
test_points: 50
---
format_version: 1
config_dir: '../conf'
modules:
- '..'
experiment: transition
method: halton
solver: least_norm
degree: 4
grid: 3
trials: 2
