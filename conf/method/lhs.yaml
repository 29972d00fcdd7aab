name: lhs
_target_: null
