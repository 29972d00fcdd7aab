experiment: convergence
model: {name: genz, family: gaussian}
dimension: 3
degree: 8
n_samples: [20, 40, 80]
trials: 10
metrics:
  tail_error: {_target_: mine.tail_error, label: Error in the upper tail}
figure: {y: tail_error}
cases:
  - {label: CSA, method: csa}
  - {label: 'Ours, $\ell_1^w$', method: {_target_: mine.halton}, solver: {_target_: mine.graded}}
  - {label: Lasso, method: lhs, solver: {_target_: sklearn.linear_model.LassoLarsCV}}
  - {label: Adaptive RBF, approximator: {_target_: mine.refined}}
  - {label: Kriging, approximator: kriging}
