experiment: convergence
degree: 5
n_samples: [6, 12, 18]
test_points: 50
trials: 6
target_error: 0.1
reference: {label: CSA}
metrics:
  bias: {_target_: measured.bias}
sweep:
  model:
    - {name: gentle, _target_: measured.response, damping: 0.5}
    - {name: steep, _target_: measured.response, damping: 2.0}
cases:
  - {label: CSA, method: csa}
  - {label: MC + least norm, method: mc, solver: least_norm}
  - {label: Nearest, approximator: {_target_: measured.nearest}}
