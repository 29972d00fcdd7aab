name: diffusion
_target_: csa_experiments.kinds.diffusion.Diffusion
measures:
  error: {label: Root-mean-square error, better: lower, log: true, floor: 1.0e-15}
plot: {style: errors, x: n_samples}
checks:
  fixed: [n_terms, basis_probe, model_probe]
  random: [point_mean, point_rms, log_row_norm]
