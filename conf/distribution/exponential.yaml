_target_: scipy.stats.expon
loc: 0.0
scale: 1.0
