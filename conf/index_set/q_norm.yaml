_target_: csa.q_norm
weights: null
q: 0.5
