name: d_optimal
_target_: null
