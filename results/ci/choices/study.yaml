# Written by csa-experiments, and replaced by the next run here. `csa-experiments run` on it reruns the study.
format_version: 1
profile: ci
target_error: 0.001
cases:
- experiment: sampling
  sweep:
    method: [mc, csa, induced]
    distribution: [uniform, normal, beta, exponential, gamma, jacobi, freud, half_freud, mixed]
- experiment: sampling
  dimension: 3
  sweep:
    method: [mc, csa]
    distribution: [ball, simplex]
- experiment: sampling
  method: asymptotic
  sweep:
    distribution: [uniform, normal, beta, mixed]
- experiment: sampling
  distribution: mixed
  degree: 2
  n_samples: 1000
  sweep:
    method: [coherence_optimal, lhs, sobol]
- experiment: sampling
  distribution: normal
  gaussian_radius: printed
  sweep:
    method: [csa, asymptotic]
- experiment: sampling
  distribution: freud
  distribution.alpha: 2
  sweep:
    method: [csa, asymptotic]
- {experiment: sampling, distribution: half_freud, distribution.alpha: 1, distribution.mu: 0.5}
- experiment: sampling
  dimension: 12
  degree: 2
  n_samples: 300
  distribution: mixed
  distribution.inputs:
  - {_target_: scipy.stats.arcsine}
  - {_target_: scipy.stats.chi2, df: 3}
  - {_target_: scipy.stats.triang, c: 0.3, loc: 1, scale: 2}
  - {_target_: scipy.stats.powerlaw, a: 0.7}
  - {_target_: scipy.stats.lognorm, s: 0.5, scale: 3}
  - {_target_: scipy.stats.t, df: 5, loc: 1}
  - {_target_: csa.HalfFreud, alpha: 0.8, mu: 0.7}
  - {_target_: csa.Freud, alpha: 1.5}
  sweep:
    method: [mc, csa, induced]
- experiment: sampling
  dimension: 1
  degree: 400
  n_samples: 60
  sweep:
    distribution: [normal, exponential]
- experiment: convergence
  model: genz
  model.family: gaussian
  dimension: 3
  degree: 5
  n_samples: 30
  noise: 0.01
  sweep:
    solver: [homotopy, lars, lars_2016, reweighted, omp, least_squares]
    epsilon: [0, noise, cv]
- experiment: diffusion
  degree: 8
  n_samples: 20
  sweep:
    solver: [highs, homotopy]
    scale_columns: [false, true]
- experiment: diffusion
  degree: 8
  n_samples: 20
  solver.rtol: 0.001
  sweep:
    solver: [homotopy, lars, lars_2016, highs, reweighted, omp, least_squares]
- experiment: diffusion
  degree: 8
  n_samples: 20
  solver.max_steps: 5
  sweep:
    solver: [homotopy, lars, lars_2016, highs, reweighted, omp]
- experiment: diffusion
  degree: 4
  n_samples: 30
  noise: 0.001
  sweep:
    solver: [homotopy, least_squares]
    epsilon: [0, cv]
- {experiment: diffusion, degree: 8, n_samples: 20, distribution: normal, objective: gramian, epsilon: 0.001}
- {experiment: diffusion, degree: 8, n_samples: 20, distribution: beta, method: asymptotic, epsilon: 0.0001}
- experiment: diffusion
  degree: 8
  n_samples: 20
  method: induced
  solver: weighted
  sweep:
    solver.power: [1, 2]
- experiment: diffusion
  degree: 8
  n_samples: 20
  solver: subspace_pursuit
  sweep:
    solver.sparsity: [null, 5]
- {experiment: diffusion, degree: 8, n_samples: 20, solver: hybrid_lars}
- experiment: diffusion
  degree: 5
  n_samples: [12, 30]
  distribution: normal
  method: d_optimal
  solver: least_squares
  trials: 4
- experiment: diffusion
  dimension: 20
  degree: 1
  n_samples: 14
  distribution: beta
  method: asymptotic
  solver: lars_2016
  sweep:
    chebyshev_weight: [auto, density]
- {experiment: diffusion, degree: 8, n_samples: 20, solver: lars_2016, scale_columns: true}
- {experiment: convergence, model: genz, model.family: continuous, dimension: 3, degree: 11, n_samples: 130}
- experiment: diffusion
  dimension: 3
  degree: 7
  n_samples: 12
  distribution: normal
  method: induced
  index_set.weights: [1, 1.5, 2.5]
  sweep:
    index_set: [total_degree, hyperbolic_cross, q_norm, tensor_product]
- {experiment: diffusion, degree: 9, n_samples: 12, index_set: q_norm, index_set.q: 0.7, distribution: gamma, distribution.a: 1.5,
  distribution.loc: -1, distribution.scale: 0.2}
- {experiment: diffusion, degree: 5, n_samples: 12, distribution: beta, distribution.a: 3, distribution.b: 1.5, distribution.loc: 0,
  distribution.scale: 1, sigma: 0.5, correlation_length: 0.3, field_mean: 0.4, mode_sign: negative, test_seed: 1, test_points: 200}
- experiment: diffusion
  degree: 5
  n_samples: 12
  distribution.loc: 1
  distribution.scale: 0.5
  sweep:
    distribution: [uniform, normal, exponential]
- experiment: diffusion
  degree: 5
  n_samples: 12
  sweep:
    distribution: [ball, simplex]
- {experiment: diffusion, degree: 5, n_samples: 12, distribution: jacobi, distribution.alpha: 0.5, distribution.beta: -0.25}
- experiment: convergence
  degree: 2
  n_samples: 20
  method: induced
  sweep:
    model: [borehole, wing_weight, flood, oscillator, beam]
- {experiment: convergence, degree: 6, n_samples: 40, model: ishigami, model.a: 5, model.b: 0.2}
- experiment: convergence
  model: genz
  degree: 3
  n_samples: 20
  model.difficulty: 3
  model.decay: 0.5
  model.shift: 0.7
  sweep:
    model.family: [oscillatory, product_peak, corner_peak, discontinuous]
- {experiment: convergence, dimension: 1, trials: 4}
- experiment: transition
  degree: 6
  grid: 3
  sweep:
    solver: [reweighted, omp, lars, lars_2016, highs]
- {experiment: transition, degree: 6, strategy: exhaustive, success_threshold: 0.3, grid: 4}
- experiment: transition
  degree: 6
  strategy: walk
  audit: 0.5
  noise: 0.003
  epsilon: noise
  n_samples: [10, 20]
- {experiment: transition, degree: 6, method: lhs}
- experiment: compressible
  degree: 20
  dimension: 1
  n_samples: 15
  distribution: normal
  noise: 0.001
  epsilon: noise
  objective: gramian
  sweep:
    decay: [2, 3]
- {experiment: compressible, degree: 5, dimension: 1, n_samples: 40, noise: 0.001, epsilon: noise, solver: least_squares}
- experiment: gramian
  degree: 4
  sweep:
    dimension: [1, 2]
    distribution: [normal, exponential, freud, half_freud, ball, simplex]
- experiment: gramian
  degree: 3
  dimension: 2
  distribution: mixed
  distribution.inputs:
  - beta
  - {_target_: scipy.stats.triang, c: 0.3}
- experiment: coherence
  degree: 5
  sparsity: 4
  sweep:
    distribution: [normal, gamma]
- experiment: coherence
  degree: 2
  dimension: 2
  sweep:
    distribution: [beta, ball]
- {experiment: compressible, trials: 1}
- {experiment: transition, profile: quick, dimension: 2, degree: 3}
- {experiment: surrogate, model: genz, dimension: 2, n_samples: 16}
- {experiment: surrogate, model: ishigami, n_samples: 50, trials: 1}
- {experiment: surrogate, model: beam, noise: 0.0001, n_samples: 60, trials: 1}
- {experiment: surrogate, model: genz, model.family: continuous, dimension: 3, n_samples: 40, trials: 1}
- {experiment: surrogate, model: borehole, n_samples: 70, trials: 1}
- {experiment: surrogate, model: genz, model.family: product_peak, model.difficulty: 9, dimension: 2, n_samples: 40, trials: 1}
- {experiment: surrogate, model: genz, dimension: 4, n_samples: 420, trials: 1}
- experiment: convergence
  model: genz
  dimension: 2
  n_samples: 14
  trials: 2
  sweep:
    approximator: [kriging, surrogate]
- experiment: {name: rivals, _target_: csa_experiments.trials.accuracy.Convergence}
  model: genz
  dimension: 2
  degree: 8
  n_samples: [10, 20, 35]
  trials: 10
  sweep:
    method: [csa, mc]
    solver: [homotopy, omp, least_squares]
- experiment:
    name: rival_transitions
    _target_: csa_experiments.trials.transition.Transition
    plot: {style: transition}
  dimension: 2
  distribution: normal
  degree: 8
  trials: 8
  sweep:
    method: [csa, mc, induced]
- experiment:
    name: library
    _target_: csa_experiments.trials.library_coverage.Library
    checks:
      absolute: [fit_*]
  trials: 2
