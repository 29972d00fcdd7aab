_target_: csa_experiments.trials.table_model.read_table
file: ???
inputs: ???
output: null
# As the options of `csa fit`.
failed: null
sheet: null
decimal: null
encoding: null
