# Which solver recovers the most from CSA's samples?
experiment: transition
degree: 15
grid: 10
trials: 10
sweep:
  solver: [homotopy, reweighted, omp]
