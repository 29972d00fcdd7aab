"""Importing this does what every worker would do before its first trial. See forked_workers.py."""

import gc

import forked_workers  # noqa: F401
from csa_experiments.execution import run_task, sources, worker_main  # noqa: F401
from csa_experiments.trials.generators import seed_compiled_code

import csa

seed_compiled_code(0)
sources._distributions()
for degree in (6, 250):  # The solver has other kernels for a large matrix.
    csa.approximate(lambda z: z[:, 0] ** 3, csa.Basis([csa.Freud(2)], degree), degree - 1, rng=0)
gc.freeze()
