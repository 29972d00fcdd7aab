# Written by csa-experiments, and replaced by the next run here. `csa-experiments run` on it reruns the study.
format_version: 1
experiment: gramian
dimension: 1
degree: 100
sweep:
  distribution: [normal, exponential]
---
format_version: 1
config_dir: '../baselines_with_plugins/conf'
modules:
- '../baselines_with_plugins'
experiment: convergence
degree: 5
n_samples: [6, 12, 18]
test_points: 50
trials: 6
target_error: 0.1
reference.label: CSA
metrics.bias: {_target_: measured.bias}
sweep:
  model:
  - {name: gentle, _target_: measured.response, damping: 0.5}
  - {name: steep, _target_: measured.response, damping: 2.0}
cases:
- {label: CSA, method: csa}
- {label: MC + least norm, method: mc, solver: least_norm}
- label: Nearest
  approximator: {_target_: measured.nearest}
