name: induced
_target_: null
