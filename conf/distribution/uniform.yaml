_target_: scipy.stats.uniform
loc: -1.0
scale: 2.0
