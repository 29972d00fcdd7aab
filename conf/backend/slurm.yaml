# Trials run in Slurm jobs. A key that is null is left to dask-jobqueue's own configuration, and then to Slurm.
name: slurm
jobs: 1  # How many are kept in the queue. One that ends is replaced.
cores: 1  # For each job, which runs one trial on each.
memory: 2GB  # For each job.
walltime: null  # For each job, as in "02:00:00". dask-jobqueue's default is 30 minutes.
queue: null  # The partition.
account: null  # In a file of this group, quote a name that looks like a number, as in "007".
interface: null  # The network on which the nodes reach this machine, such as ib0.
