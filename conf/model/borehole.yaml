_target_: csa.models.Borehole
