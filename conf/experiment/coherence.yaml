name: coherence
_target_: csa_experiments.kinds.coherence.Coherence
measures:
  coherence: {label: 'Coherence $L(n)$', log: true}
plot: {style: coherence, x: degree}
checks:
  fixed: [n_terms, coherence, sample_count]
