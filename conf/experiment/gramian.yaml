name: gramian
_target_: csa_experiments.trials.gramian.Gramian
measures:
  norm: {label: '$\Vert R^{-1/2}\Vert_1$'}
  min_eigenvalue: {label: '$\lambda_{\min}(R)$'}
plot: {x: degree, keep_x: true, y: [norm, min_eigenvalue]}
checks:
  fixed: [n_terms, norm, min_eigenvalue]
