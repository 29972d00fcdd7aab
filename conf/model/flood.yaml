_target_: csa.models.Flood
