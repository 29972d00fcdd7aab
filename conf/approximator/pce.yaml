name: pce
_target_: null
