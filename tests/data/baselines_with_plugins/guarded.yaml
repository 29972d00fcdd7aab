experiment: convergence
model: {_target_: measured.response, damping: 0.5}
degree: 5
n_samples: [6, 12]
test_points: 50
trials: 2
target_error: 0.1
metrics:
  bias: {_target_: measured.bias}
cases:
  - {label: CSA, method: csa}
  - {label: Halton + least norm, model: {_target_: released_pieces.ridge, steepness: 2.0}, method: halton, solver: least_norm}
  - {label: Least norm, solver: least_norm}
  - {label: Nearest, approximator: {_target_: measured.nearest}}
