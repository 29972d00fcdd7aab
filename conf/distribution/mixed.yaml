# Each entry names a distribution or is a _target_ node. The list repeats to fill the dimension.
inputs: [uniform, normal]
