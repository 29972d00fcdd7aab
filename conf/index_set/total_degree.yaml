_target_: csa.total_degree
weights: null
