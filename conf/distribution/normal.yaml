_target_: scipy.stats.norm
loc: 0.0
scale: 1.0
