_target_: csa.tensor_product
weights: null
