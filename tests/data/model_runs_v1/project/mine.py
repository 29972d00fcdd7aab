import os
from pathlib import Path

import numpy as np

import csa

HERE = Path(__file__).parent


def model(z, table):
    with open(os.environ["RUNS_LOG"], "a") as log:
        print(len(z), file=log)
    gain = np.loadtxt(HERE / "gain.txt") + np.loadtxt(table) + sum(map(np.loadtxt, HERE.glob("meshes/*.dat")))
    return gain * float(os.environ["STIFFNESS"]) * np.exp(z.sum(axis=1))


def solver(matrix, y, tolerance):
    return csa.basis_pursuit(matrix, y, solver="omp")
