_target_: csa_experiments.trials.table.read_table
file: ???
inputs: ???
output: null
# As the options of `csa fit`.
failed: null
sheet: null
decimal: null
encoding: null
