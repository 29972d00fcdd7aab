name: mc
_target_: null
