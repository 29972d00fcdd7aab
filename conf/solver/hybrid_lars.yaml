name: hybrid_lars
_target_: csa.solvers.hybrid_lars.hybrid_lars
