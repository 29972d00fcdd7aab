# Every choice that decides a result, on small problems. `csa-experiments check` runs this after the ci profile, and a
# test fails if a choice is left out. After an edit, run `csa-experiments check --update-baseline`.
profile: ci
target_error: 1.0e-3
cases:
  # Each scheme for each kind of input, on 16 times 4,000 points.
  - experiment: sampling
    sweep:
      method: [mc, csa, induced]
      distribution: [uniform, normal, beta, exponential, gamma, jacobi, freud, half_freud, mixed]
  - {experiment: sampling, dimension: 3, sweep: {method: [mc, csa], distribution: [ball, simplex]}}
  - {experiment: sampling, method: asymptotic, sweep: {distribution: [uniform, normal, beta, mixed]}}
  - {experiment: sampling, distribution: mixed, degree: 2, n_samples: 1000, sweep: {method: [coherence_optimal, lhs, sobol]}}
  - {experiment: sampling, distribution: normal, gaussian_radius: printed, sweep: {method: [csa, asymptotic]}}
  - {experiment: sampling, distribution: freud, distribution.alpha: 2, sweep: {method: [csa, asymptotic]}}
  - {experiment: sampling, distribution: half_freud, distribution.alpha: 1, distribution.mu: 0.5}
  # The inputs' own parameters; tabulated, mapped and other families; and the range of floats.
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
    sweep: {method: [mc, csa, induced]}
  - {experiment: sampling, dimension: 1, degree: 400, n_samples: 60, sweep: {distribution: [normal, exponential]}}

  # Solvers, exact and with noise, each with the options that it takes.
  - experiment: convergence
    model: genz
    model.family: gaussian
    dimension: 3
    degree: 5
    n_samples: 30
    sweep:
      solver: [homotopy, lars, lars_2016, reweighted, omp, least_squares]
      noise: [1.0e-2]
      epsilon: [0, noise, cv]
  - {experiment: diffusion, degree: 8, n_samples: 20, sweep: {solver: [highs, homotopy], scale_columns: [false, true]}}
  - {experiment: diffusion, degree: 8, n_samples: 20, solver.rtol: 1.0e-3, sweep: {solver: [homotopy, lars, lars_2016, highs, reweighted, omp, least_squares]}}
  - {experiment: diffusion, degree: 8, n_samples: 20, solver.max_steps: 5, sweep: {solver: [homotopy, lars, lars_2016, highs, reweighted, omp]}}
  - {experiment: diffusion, degree: 4, n_samples: 30, noise: 1.0e-3, sweep: {solver: [homotopy, least_squares], epsilon: [0, cv]}}
  - {experiment: diffusion, degree: 8, n_samples: 20, distribution: normal, objective: gramian, epsilon: 1.0e-3}
  - {experiment: diffusion, degree: 8, n_samples: 20, distribution: beta, method: asymptotic, epsilon: 1.0e-4}
  # The solvers and the design from the later literature.
  - {experiment: diffusion, degree: 8, n_samples: 20, method: induced, solver: weighted, sweep: {solver.power: [1, 2]}}
  - {experiment: diffusion, degree: 8, n_samples: 20, solver: subspace_pursuit, sweep: {solver.sparsity: [null, 5]}}
  - {experiment: diffusion, degree: 8, n_samples: 20, solver: hybrid_lars}
  - {experiment: diffusion, degree: 5, n_samples: [12, 30], distribution: normal, method: d_optimal, solver: least_squares, trials: 4}
  # Rows so short that an absolute test ends the path.
  - {experiment: diffusion, dimension: 20, degree: 1, n_samples: 14, distribution: beta, method: asymptotic, solver: lars_2016, sweep: {chebyshev_weight: [auto, density]}}
  - {experiment: diffusion, degree: 8, n_samples: 20, solver: lars_2016, scale_columns: true}
  # Large enough for the homotopy to screen its columns, and to change over to the tableau.
  - {experiment: convergence, model: genz, model.family: continuous, dimension: 3, degree: 11, n_samples: 130}

  # Index sets, and the diffusion model's keys.
  - experiment: diffusion
    dimension: 3
    degree: 7
    n_samples: 12
    distribution: normal
    method: induced
    sweep:
      index_set: [total_degree, hyperbolic_cross, q_norm, tensor_product]
      index_set.weights: [[1, 1.5, 2.5]]
  - {experiment: diffusion, degree: 9, n_samples: 12, index_set: q_norm, index_set.q: 0.7, distribution: gamma, distribution.a: 1.5, distribution.loc: -1, distribution.scale: 0.2}
  - {experiment: diffusion, degree: 5, n_samples: 12, distribution: beta, distribution.a: 3, distribution.b: 1.5, distribution.loc: 0, distribution.scale: 1, sigma: 0.5, correlation_length: 0.3, field_mean: 0.4, mode_sign: negative, test_seed: 1, test_points: 200}
  - {experiment: diffusion, degree: 5, n_samples: 12, distribution.loc: 1, distribution.scale: 0.5, sweep: {distribution: [uniform, normal, exponential]}}
  - {experiment: diffusion, degree: 5, n_samples: 12, sweep: {distribution: [ball, simplex]}}
  - {experiment: diffusion, degree: 5, n_samples: 12, distribution: jacobi, distribution.alpha: 0.5, distribution.beta: -0.25}

  # Every model, with the moments and Sobol indices of its expansion.
  - {experiment: convergence, degree: 2, n_samples: 20, method: induced, sweep: {model: [borehole, wing_weight, flood, oscillator, beam]}}
  - {experiment: convergence, degree: 6, n_samples: 40, model: ishigami, model.a: 5, model.b: 0.2}
  - experiment: convergence
    model: genz
    degree: 3
    n_samples: 20
    model.difficulty: 3
    model.decay: 0.5
    model.shift: 0.7
    sweep: {model.family: [oscillatory, product_peak, corner_peak, discontinuous]}
  - {experiment: convergence, dimension: 1, trials: 4}

  # The transition plot's keys.
  - {experiment: transition, degree: 6, sweep: {solver: [reweighted, omp, lars, lars_2016, highs]}, grid: 3}
  - {experiment: transition, degree: 6, strategy: exhaustive, success_threshold: 0.3, grid: 4}
  - {experiment: transition, degree: 6, strategy: walk, audit: 0.5, noise: 3.0e-3, epsilon: noise, n_samples: [10, 20]}
  - {experiment: transition, degree: 6, method: lhs}

  # Theory.
  - {experiment: compressible, degree: 20, dimension: 1, n_samples: 15, distribution: normal, noise: 1.0e-3, epsilon: noise, objective: gramian, sweep: {decay: [2, 3]}}
  - {experiment: compressible, degree: 5, dimension: 1, n_samples: 40, noise: 1.0e-3, epsilon: noise, solver: least_squares}
  - {experiment: gramian, degree: 4, sweep: {dimension: [1, 2], distribution: [normal, exponential, freud, half_freud, ball, simplex]}}
  - {experiment: gramian, degree: 3, dimension: 2, distribution: mixed, distribution.inputs: [beta, {_target_: scipy.stats.triang, c: 0.3}]}
  - {experiment: coherence, degree: 5, sparsity: 4, sweep: {distribution: [normal, gamma]}}
  - {experiment: coherence, degree: 2, dimension: 2, sweep: {distribution: [beta, ball]}}

  # The default sizes that neither the ci profile nor the published run uses.
  - {experiment: compressible, trials: 1}
  - {experiment: transition, profile: quick, dimension: 2, degree: 3}

  # The surrogate's accuracy: smooth, sparse, noisy and kinked.
  - {experiment: surrogate, model: genz, dimension: 2, n_samples: 16}
  - {experiment: surrogate, model: ishigami, n_samples: 50, trials: 1}
  - {experiment: surrogate, model: beam, noise: 1.0e-4, n_samples: 60, trials: 1}
  - {experiment: surrogate, model: genz, model.family: continuous, dimension: 3, n_samples: 40, trials: 1}
  - {experiment: surrogate, model: borehole, n_samples: 70, trials: 1}
  - {experiment: surrogate, model: genz, model.family: product_peak, model.difficulty: 9, dimension: 2, n_samples: 40, trials: 1}
  - {experiment: surrogate, model: genz, dimension: 4, n_samples: 420, trials: 1}

  # The other approximators.
  - {experiment: convergence, model: genz, dimension: 2, n_samples: 14, trials: 2, sweep: {approximator: [kriging, surrogate]}}

  # Two sweeps of rivals as a user would write them, for the comparisons, the verdicts and the plots.
  - experiment: {name: rivals, _target_: csa_experiments.trials.accuracy.Convergence}
    model: genz
    dimension: 2
    degree: 8
    n_samples: [10, 20, 35]
    trials: 10
    sweep: {method: [csa, mc], solver: [homotopy, omp, least_squares]}
  - experiment: {name: rival_transitions, _target_: csa_experiments.trials.transition.Transition, plot: {style: transition}}
    dimension: 2
    distribution: normal
    degree: 8
    trials: 8
    sweep: {method: [csa, mc, induced]}

  # The rest of the library's public functions.
  - experiment: {name: library, _target_: csa_experiments.trials.library_coverage.Library, checks: {absolute: [fit_*]}}
    trials: 2
