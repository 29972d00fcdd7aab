_target_: csa.hyperbolic_cross
weights: null
