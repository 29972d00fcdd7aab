name: weighted
_target_: csa.solvers.weighted.Weighted
power: 1.0  # A term with the degrees n has the weight prod(2n + 1)^(power/2).
