name: coherence
_target_: csa_experiments.trials.coherence.Coherence
measures:
  coherence: {label: 'Coherence $L(n)$', log: true}
  sample_count: {label: Samples that Theorem 1 asks for, log: true}
plot: {style: rates, x: degree, keep_x: true}
checks:
  fixed: [n_terms, coherence, sample_count, proven_exponent]
