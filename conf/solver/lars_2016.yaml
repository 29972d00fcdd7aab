name: lars_2016
_target_: null
rtol: null
max_steps: null
