name: transition
_target_: csa_experiments.kinds.transition.Transition
measures:
  area: {label: Share of the plot recovered, column: success, over: [n_samples], better: higher}
plot: {style: transition}
checks:
  fixed: [n_terms, basis_probe]
  random: [point_mean, point_rms, log_row_norm]
