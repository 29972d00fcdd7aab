_target_: csa_experiments.trials.uqtestfuns_models.load_model
function: ???  # Such as Piston.
dimension: ${dimension}  # Only for a function that takes any number of inputs.
# The package's names for other published inputs and parameters of the function.
input_id: null
parameters_id: null
