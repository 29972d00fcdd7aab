_target_: csa.Freud
alpha: 4.0
