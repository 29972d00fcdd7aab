_target_: csa.Simplex
dimension: ${dimension}
