# Density (1 - z)^alpha (1 + z)^beta on [-1, 1].
_target_: csa_experiments.problem.jacobi
alpha: 1.0
beta: ${.alpha}
