name: least_squares
_target_: null
rtol: null
