_target_: csa.models.Beam
