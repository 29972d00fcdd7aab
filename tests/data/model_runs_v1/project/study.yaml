experiment: diffusion
model: {_target_: mine.model, table: table.txt, _cache_: true, _ignore_: RUNS_LOG}
solver: {_target_: mine.solver}
degree: 3
n_samples: 8
test_points: 30
trials: 2
plot: false
