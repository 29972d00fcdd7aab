name: subspace_pursuit
_target_: csa.solvers.subspace_pursuit.SubspacePursuit
sparsity: null  # The number of terms. By default, leave-one-out chooses it.
