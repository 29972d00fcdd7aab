"""Stands in for your simulator: fills in the beam's deflection for each row of a CSV file."""

import sys

import pandas as pd

runs = pd.read_csv(sys.argv[1])
runs["deflection"] = 5 * runs["load"] * runs["length"] ** 4 / (32 * runs["modulus"] * 0.15 * runs["height"] ** 3)
runs.to_csv(sys.argv[1], index=False)
