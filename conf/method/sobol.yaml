name: sobol
_target_: null
