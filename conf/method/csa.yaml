name: csa
_target_: null
