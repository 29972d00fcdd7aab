_target_: csa.Ball
dimension: ${dimension}
