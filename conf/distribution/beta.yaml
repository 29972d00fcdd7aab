_target_: scipy.stats.beta
a: 2.0
b: 5.0
loc: -1.0
scale: 2.0
