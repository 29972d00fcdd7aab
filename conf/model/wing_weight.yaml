_target_: csa.models.WingWeight
