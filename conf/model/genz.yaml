_target_: csa.models.Genz
family: oscillatory  # Or product_peak, corner_peak, gaussian, continuous, discontinuous.
dimension: ${dimension}  # 4 if that is not set.
difficulty: 4.0
decay: 1.0
shift: 0.4
