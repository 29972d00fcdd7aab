# Figures 3 and 5 of B. Adcock, J. M. Cardenas, N. Dexter and S. Moraga, "Towards optimal sampling for learning
# sparse approximations in high dimensions", arXiv:2202.02360. The rows under `published` summarise their 50 trials:
# [method, M, geometric mean, standard error of its logarithm].
title: Two figures of Adcock, Cardenas, Dexter and Moraga
trials: 50
dimension: 2
distribution: uniform
index_set: hyperbolic_cross

methods:
  mc: {label: MC, method: mc}
  induced: {label: Induced, method: induced}
  optimal: {label: Coherence-optimal, method: coherence_optimal}

studies:
  small_basis:
    experiment: sampling
    methods: [mc, induced]
    degree: 28
    n_samples: [206, 309, 515]
    metrics: {instability: {_target_: adcock.instability}}
  large_basis:
    experiment: sampling
    methods: [mc, induced]
    degree: 48
    n_samples: [402, 603, 1005]
    metrics: {instability: {_target_: adcock.instability}}
  sparse_fit:
    experiment: convergence
    methods: [mc, optimal]
    model: {_target_: adcock.exponential}
    degree: 152
    n_samples: [40, 60, 80, 100]
    metrics: {l2_error: {_target_: adcock.l2_error}}

figures:
  figure_3:
    width: 7
    caption: The stability of least squares with 2N, 3N and 5N samples, after Figure 3 of Adcock et al.
    sharey: true
    ylabel: '$1/\sigma_{\min}$'
    panels:
      - study: small_basis
        title: N = 103
        _target_: adcock.overlay
        metric: instability
        published: &small_basis
          - [MC, 206, 137, 0.22]
          - [MC, 309, 23.7, 0.13]
          - [MC, 515, 7.83, 0.09]
          - [Induced, 206, 5.01, 0.05]
          - [Induced, 309, 2.88, 0.03]
          - [Induced, 515, 2.01, 0.01]
      - study: large_basis
        title: N = 201
        _target_: adcock.overlay
        metric: instability
        published: &large_basis
          - [MC, 402, 718, 0.23]
          - [MC, 603, 85.8, 0.17]
          - [MC, 1005, 16.7, 0.13]
          - [Induced, 402, 4.98, 0.03]
          - [Induced, 603, 2.96, 0.02]
          - [Induced, 1005, 2.05, 0.01]
  figure_5:
    width: 5
    caption: The error of basis pursuit, after Figure 5 of Adcock et al.
    ylabel: Relative $L^2$ error
    panels:
      - study: sparse_fit
        _target_: adcock.overlay
        metric: l2_error
        published: &sparse_fit
          - [MC, 40, 7.44e-2, 0.09]
          - [MC, 60, 1.92e-2, 0.15]
          - [MC, 80, 4.95e-3, 0.19]
          - [MC, 100, 3.10e-3, 0.16]
          - [Coherence-optimal, 40, 3.10e-2, 0.20]
          - [Coherence-optimal, 60, 2.88e-3, 0.27]
          - [Coherence-optimal, 80, 1.08e-4, 0.44]
          - [Coherence-optimal, 100, 1.37e-5, 0.49]

# One rule for all 20 values: ours and theirs differ by less than 3 standard errors of the difference. If the two
# programs sample the same law, chance alone breaks this rule for one of the 20 in about 5% of runs.
claims:
  small_basis_agrees:
    says: With 103 terms, our stability constants agree with their Figure 3.
    study: small_basis
    metric: instability
    statistic: {_target_: adcock.distance, published: *small_basis}
    below: 3
    cases:
      mc_206: {of: mc, where: {n_samples: 206}}
      mc_309: {of: mc, where: {n_samples: 309}}
      mc_515: {of: mc, where: {n_samples: 515}}
      induced_206: {of: induced, where: {n_samples: 206}}
      induced_309: {of: induced, where: {n_samples: 309}}
      induced_515: {of: induced, where: {n_samples: 515}}
  large_basis_agrees:
    says: With 201 terms, our stability constants agree with their Figure 3.
    study: large_basis
    metric: instability
    statistic: {_target_: adcock.distance, published: *large_basis}
    below: 3
    cases:
      mc_402: {of: mc, where: {n_samples: 402}}
      mc_603: {of: mc, where: {n_samples: 603}}
      mc_1005: {of: mc, where: {n_samples: 1005}}
      induced_402: {of: induced, where: {n_samples: 402}}
      induced_603: {of: induced, where: {n_samples: 603}}
      induced_1005: {of: induced, where: {n_samples: 1005}}
  sparse_fit_agrees:
    says: Our errors agree with their Figure 5.
    study: sparse_fit
    metric: l2_error
    statistic: {_target_: adcock.distance, published: *sparse_fit}
    below: 3
    cases:
      mc_40: {of: mc, where: {n_samples: 40}}
      mc_60: {of: mc, where: {n_samples: 60}}
      mc_80: {of: mc, where: {n_samples: 80}}
      mc_100: {of: mc, where: {n_samples: 100}}
      optimal_40: {of: optimal, where: {n_samples: 40}}
      optimal_60: {of: optimal, where: {n_samples: 60}}
      optimal_80: {of: optimal, where: {n_samples: 80}}
      optimal_100: {of: optimal, where: {n_samples: 100}}
