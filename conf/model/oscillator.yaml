_target_: csa.models.Oscillator
