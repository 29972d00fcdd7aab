_target_: scipy.stats.gamma
a: 2.0
loc: 0.0
scale: 1.0
