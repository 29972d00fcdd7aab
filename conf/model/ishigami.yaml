_target_: csa.models.Ishigami
a: 7.0
b: 0.1
