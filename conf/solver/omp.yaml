name: omp
_target_: null
rtol: null
max_steps: null
