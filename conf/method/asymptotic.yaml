name: asymptotic
_target_: null
