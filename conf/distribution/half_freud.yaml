_target_: csa.HalfFreud
alpha: 2.0
mu: 0.0
