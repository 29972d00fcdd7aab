# Jakeman, Narayan and Zhou, "A generalized sampling and preconditioning scheme for sparse approximation of polynomial
# chaos expansions". `csa-experiments reproduce` runs this file, and docs/paper.md explains its choices.
title: "Christoffel Sparse Approximation: results"
# It fills in the profile's sizes, and adds the further readings, the reruns of failed claims and any challenger.
extension: csa_experiments.paper.reproduction.Reproduction

# `few` and `many` stand for the profile's two dimensions, each of which brings its degree. In the paper they are 2 and
# 30 for the transition plots, and 2 and 20 for the diffusion problem. Studies in one folder share their trials.
studies:
  figure_01:
    folder: .
    experiment: gramian
    dimension: few
    cases:
      - {distribution: jacobi, sweep: {distribution.alpha: [-0.5, 0.0, 0.5, 1.0, 2.0, 4.0]}}
      - {distribution: normal}
      - {distribution: exponential}

  figure_02: {folder: ., experiment: transition, distribution: uniform, sweep: {dimension: [few, many], method: [mc, csa, asymptotic]}}
  figure_03: {folder: ., experiment: transition, distribution: normal, sweep: {dimension: [few, many], method: [mc, csa, asymptotic]}}
  figure_04: {folder: ., experiment: transition, distribution: beta, sweep: {dimension: [few, many], method: [mc, csa, asymptotic]}}
  figure_05: {folder: ., experiment: transition, distribution: exponential, sweep: {dimension: [few, many], method: [mc, csa]}}

  figure_06: {folder: ., experiment: diffusion, distribution: uniform, sweep: {dimension: [few, many], method: [mc, csa]}}
  figure_07: {folder: ., experiment: diffusion, distribution: normal, sweep: {dimension: [few, many], method: [mc, csa]}}
  figure_08: {folder: ., experiment: diffusion, distribution: beta, sweep: {dimension: [few, many], method: [mc, csa]}}
  figure_09: {folder: ., experiment: diffusion, distribution: normal, sweep: {dimension: [few, many], method: [csa, asymptotic]}}
  figure_10:
    folder: .
    experiment: diffusion
    cases:
      - {distribution: beta, dimension: few, sweep: {method: [csa, asymptotic]}}
      - {distribution: uniform, dimension: many, sweep: {method: [csa, asymptotic]}}

  # The rest is ours, and not the paper's.
  supplement_coherence:
    folder: .
    experiment: coherence
    dimension: few
    cases:
      - {distribution: jacobi, sweep: {distribution.alpha: [-0.5, 0.0, 1.0, 4.0]}}
      - {distribution: freud, sweep: {distribution.alpha: [1.2, 1.5, 2.0, 4.0]}}
      - {distribution: half_freud, sweep: {distribution.alpha: [0.6, 0.75, 1.0, 2.0]}}
  supplement_induced_transition:
    folder: .
    experiment: transition
    sweep: {dimension: [few, many], distribution: [uniform, normal, beta, exponential], method: [mc, csa, induced]}
  supplement_induced_diffusion:
    folder: .
    experiment: diffusion
    sweep: {dimension: [few, many], distribution: [uniform, normal, beta], method: [mc, csa, induced]}

  supplement_reweighted:
    folder: supplements
    experiment: transition
    method: induced
    n_samples: half  # Of the number of terms.
    sweep: {dimension: [few, many], distribution: [uniform, normal, beta, exponential], solver: [homotopy, reweighted]}
  supplement_bound:
    folder: supplements
    experiment: compressible
    dimension: 1
    degree: 100
    method: csa
    objective: gramian
    epsilon: noise
    sweep: {distribution: [uniform, normal, beta, exponential]}
    cases:
      - {noise: 1.0e-4, n_samples: [20, 30, 45, 60, 80]}
      - {n_samples: [60], sweep: {noise: [1.0e-5, 1.0e-4, 1.0e-3, 1.0e-2, 1.0e-1]}}
  supplement_weights:
    folder: supplements
    experiment: diffusion
    solver: weighted
    sweep: {dimension: [few, many], distribution: [uniform, normal, beta], method: [mc, csa, induced]}

  # The extension gives these their cases.
  scaled_columns: {folder: supplements}              # The thin lines of Figures 6 to 10.
  challenger: {folder: challenger}                   # Your method, in the settings of Figures 2 to 10.
  variants: {folder: variants}                       # The solver's tolerances, and failed claims under other choices.
  readings: {folder: readings}                       # Figures 2 to 10 with the first author's solver of 2016,
  reading_variants: {folder: readings/variants}      # and its tolerances.

# `size` is few or many inputs: the first or the second of the profile's `sizes`. A list in `where` gives a curve for
# each of its values. {trials} and {size} in a title are filled in from the results.
figures:
  figure_01:
    heading: Figure 1
    caption: >-
      The penalty that Theorem 1 pays because the weighted basis is not quite orthonormal, against the degree. It is 1
      where R is the identity. Left: Jacobi polynomials with equal parameters. Right: Hermite and Laguerre.
    study: figure_01
    _target_: csa_experiments.paper.panels.gramian
    y: norm
    ylabel: $\Vert R^{-1/2}\Vert_1$
    panels:
      - {title: 'Jacobi, $\alpha = \beta$', where: {distribution: jacobi, distribution.alpha: [-0.5, 0, 0.5, 1, 2, 4]}}
      - {title: Hermite and Laguerre, where: {distribution: [normal, exponential]}}

  figure_02:
    heading: Figure 2
    caption: >-
      How often basis pursuit recovers a random sparse expansion to 1%, for uniform inputs. Above: few inputs at high
      degree. Below: many inputs at low degree. The solid line is where half the trials succeed; the dashed one is the
      same for Gaussian matrices (Donoho and Tanner).
    study: figure_02
    _target_: csa_experiments.paper.panels.success_map
    title: Uniform inputs
    where: {distribution: uniform}
    panels:
      - - {size: few, where: {method: mc}}
        - {size: few, where: {method: csa}}
        - {size: few, where: {method: asymptotic}}
      - - {size: many, where: {method: mc}}
        - {size: many, where: {method: csa}}
        - {size: many, where: {method: asymptotic}}

  figure_03:
    heading: Figure 3
    caption: >-
      How often basis pursuit recovers a random sparse expansion to 1%, for standard normal inputs. Above: few inputs at
      high degree. Below: many inputs at low degree. The solid line is where half the trials succeed; the dashed one is
      the same for Gaussian matrices (Donoho and Tanner).
    study: figure_03
    _target_: csa_experiments.paper.panels.success_map
    title: Normal inputs
    where: {distribution: normal}
    panels:
      - - {size: few, where: {method: mc}}
        - {size: few, where: {method: csa}}
        - {size: few, where: {method: asymptotic}}
      - - {size: many, where: {method: mc}}
        - {size: many, where: {method: csa}}
        - {size: many, where: {method: asymptotic}}

  figure_04:
    heading: Figure 4
    caption: >-
      How often basis pursuit recovers a random sparse expansion to 1%, for Beta(2, 5) inputs. Above: few inputs at high
      degree. Below: many inputs at low degree. The solid line is where half the trials succeed; the dashed one is the
      same for Gaussian matrices (Donoho and Tanner). The paper leaves out the last panel.
    study: figure_04
    _target_: csa_experiments.paper.panels.success_map
    title: Beta(2, 5) inputs
    where: {distribution: beta}
    panels:
      - - {size: few, where: {method: mc}}
        - {size: few, where: {method: csa}}
        - {size: few, where: {method: asymptotic}}
      - - {size: many, where: {method: mc}}
        - {size: many, where: {method: csa}}
        - {size: many, where: {method: asymptotic}}

  figure_05:
    heading: Figure 5
    caption: >-
      How often basis pursuit recovers a random sparse expansion to 1%, for exponential inputs. Above: few inputs at
      high degree. Below: many inputs at low degree. The solid line is where half the trials succeed; the dashed one is
      the same for Gaussian matrices (Donoho and Tanner). There is no asymptotic scheme for these inputs.
    study: figure_05
    _target_: csa_experiments.paper.panels.success_map
    title: Exponential inputs
    where: {distribution: exponential}
    panels:
      - - {size: few, where: {method: mc}}
        - {size: few, where: {method: csa}}
      - - {size: many, where: {method: mc}}
        - {size: many, where: {method: csa}}

  figure_06:
    heading: Figure 6
    caption: >-
      Error of the diffusion problem's expansion against the number of model runs: CSA and MC for uniform inputs
      (Legendre). Lines are medians of the root-mean-square error on the test set, and bands span the quartiles.
    study: figure_06
    _target_: csa_experiments.paper.panels.errors
    where: {method: [mc, csa]}
    thin_lines: columns scaled
    panels:
      - {size: few, where: {distribution: uniform}}
      - {size: many, where: {distribution: uniform}}

  figure_07:
    heading: Figure 7
    caption: >-
      Error of the diffusion problem's expansion against the number of model runs: CSA and MC for normal inputs
      (Hermite). Lines are medians of the root-mean-square error on the test set, and bands span the quartiles.
    study: figure_07
    _target_: csa_experiments.paper.panels.errors
    where: {method: [mc, csa]}
    thin_lines: columns scaled
    panels:
      - {size: few, where: {distribution: normal}}
      - {size: many, where: {distribution: normal}}

  figure_08:
    heading: Figure 8
    caption: >-
      Error of the diffusion problem's expansion against the number of model runs: CSA and MC for Beta(2, 5) inputs
      (Jacobi). Lines are medians of the root-mean-square error on the test set, and bands span the quartiles.
    study: figure_08
    _target_: csa_experiments.paper.panels.errors
    where: {method: [mc, csa]}
    thin_lines: columns scaled
    panels:
      - {size: few, where: {distribution: beta}}
      - {size: many, where: {distribution: beta}}

  figure_09:
    heading: Figure 9
    caption: >-
      Error of the diffusion problem's expansion against the number of model runs: CSA and asymptotic sampling for
      normal inputs. Lines are medians of the root-mean-square error on the test set, and bands span the quartiles.
    study: figure_09
    _target_: csa_experiments.paper.panels.errors
    where: {method: [csa, asymptotic]}
    thin_lines: columns scaled
    panels:
      - {size: few, where: {distribution: normal}}
      - {size: many, where: {distribution: normal}}

  figure_10:
    heading: Figure 10
    caption: >-
      Error of the diffusion problem's expansion against the number of model runs: CSA and asymptotic sampling, for
      Beta(2, 5) inputs (Jacobi) and uniform ones (Legendre). Both draw Chebyshev points, and weights do not change the
      exact solution when ε = 0. So without column scaling the two curves differ only by chance, and one can hide the
      other. Lines are medians of the root-mean-square error on the test set, and bands span the quartiles.
    study: figure_10
    _target_: csa_experiments.paper.panels.errors
    where: {method: [csa, asymptotic]}
    thin_lines: columns scaled
    panels:
      - {size: few, where: {distribution: beta}, thin_lines: null}
      - {size: many, where: {distribution: uniform}}

  supplement_eigenvalue:
    heading: 'Supplement: eigenvalue'
    caption: >-
      The smallest eigenvalue of R, the other penalty in Theorem 1, for the families of Figure 1.
    study: figure_01
    _target_: csa_experiments.paper.panels.gramian
    y: min_eigenvalue
    ylabel: $\lambda_{\min}(R)$
    panels:
      - {title: 'Jacobi, $\alpha = \beta$', where: {distribution: jacobi, distribution.alpha: [-0.5, 0, 0.5, 1, 2, 4]}}
      - {title: Hermite and Laguerre, where: {distribution: [normal, exponential]}}

  supplement_coherence:
    heading: 'Supplement: coherence'
    caption: >-
      The coherence L(n) of the weighted basis, on an interval, the line and the half line. Dashed lines have the slopes
      that the paper proves, and pass through the last point of each curve.
    study: supplement_coherence
    _target_: csa_experiments.paper.panels.coherence
    panels:
      - {title: 'Interval, $(1 - z^2)^\alpha$', where: {distribution: jacobi, distribution.alpha: [-0.5, 0, 1, 4]}}
      - {title: 'Line, $\exp(-|z|^\alpha)$', where: {distribution: freud, distribution.alpha: [1.2, 1.5, 2, 4]}}
      - {title: 'Half line, $\exp(-z^\alpha)$', where: {distribution: half_freud, distribution.alpha: [0.6, 0.75, 1, 2]}}

  supplement_induced_transition:
    heading: 'Supplement: induced, transition'
    caption: >-
      Where half the trials succeed, for induced sampling beside MC and CSA, in all eight settings of Figures 2 to 5.
      Higher is better. The dashed line is the Donoho-Tanner curve for Gaussian matrices.
    study: supplement_induced_transition
    _target_: csa_experiments.paper.panels.boundaries
    where: {method: [mc, csa, induced]}
    panels:
      - - {size: few, where: {distribution: uniform}}
        - {size: few, where: {distribution: normal}}
        - {size: few, where: {distribution: beta}}
        - {size: few, where: {distribution: exponential}}
      - - {size: many, where: {distribution: uniform}}
        - {size: many, where: {distribution: normal}}
        - {size: many, where: {distribution: beta}}
        - {size: many, where: {distribution: exponential}}

  supplement_induced_diffusion:
    heading: 'Supplement: induced, diffusion'
    caption: >-
      Error of the diffusion problem's expansion against the number of model runs: induced sampling beside MC and CSA.
      Lines are medians of the root-mean-square error on the test set, and bands span the quartiles.
    study: supplement_induced_diffusion
    _target_: csa_experiments.paper.panels.errors
    where: {method: [mc, csa, induced]}
    panels:
      - - {size: few, where: {distribution: uniform}}
        - {size: few, where: {distribution: normal}}
        - {size: few, where: {distribution: beta}}
      - - {size: many, where: {distribution: uniform}}
        - {size: many, where: {distribution: normal}}
        - {size: many, where: {distribution: beta}}

  supplement_weights:
    heading: 'Supplement: weights'
    caption: >-
      Error of the diffusion problem's expansion against the number of model runs: Figures 6 to 8 with weighted ℓ1, for
      MC, CSA and induced sampling alike. A term of the degrees n has the weight ∏√(2n + 1), which favours low degrees.
      Lines are medians of the root-mean-square error on the test set, and bands span the quartiles.
    study: supplement_weights
    _target_: csa_experiments.paper.panels.errors
    title: Weighted $\ell_1$
    where: {method: [mc, csa, induced], solver: weighted}
    thin_lines: no weights
    panels:
      - - {size: few, where: {distribution: uniform}}
        - {size: few, where: {distribution: normal}}
        - {size: few, where: {distribution: beta}}
      - - {size: many, where: {distribution: uniform}}
        - {size: many, where: {distribution: normal}}
        - {size: many, where: {distribution: beta}}

  supplement_tolerance:
    heading: 'Supplement: solver tolerance'
    caption: >-
      How much Chebyshev sampling recovers when the solver stops early. The weight is a product with a factor below 1
      for each input, so an absolute tolerance is far looser with 30 inputs than with 2. The rows also differ more in
      length, so that even a relative tolerance lets the solver ignore the light ones.
    study: variants
    _target_: csa_experiments.paper.panels.tolerance
    title: Chebyshev sampling of Legendre polynomials, with the printed weight, {trials}
    where: {distribution: uniform, method: asymptotic}
    ylabel: Share of the plot recovered
    sharey: true
    panels:
      - {x: epsilon, xlabel: 'Absolute tolerance, $\varepsilon$'}
      - {x: solver.rtol, xlabel: Relative tolerance}

  supplement_reweighted:
    heading: 'Supplement: reweighted'
    caption: >-
      How often induced sampling recovers a sparse expansion from half as many samples as terms, with plain and with
      reweighted ℓ1. The number beside a curve is the s/M at which half the trials succeed. The dashed line is that
      limit for plain ℓ1 with Gaussian matrices (Donoho and Tanner).
    study: supplement_reweighted
    _target_: csa_experiments.paper.panels.success_rates
    title: Induced sampling at $M/N$ = 0.5, {trials}
    where: {method: induced, solver: [homotopy, reweighted]}
    panels:
      - - {size: few, where: {distribution: uniform}}
        - {size: few, where: {distribution: normal}}
        - {size: few, where: {distribution: beta}}
        - {size: few, where: {distribution: exponential}}
      - - {size: many, where: {distribution: uniform}}
        - {size: many, where: {distribution: normal}}
        - {size: many, where: {distribution: beta}}
        - {size: many, where: {distribution: exponential}}

  supplement_bound:
    heading: 'Supplement: bound'
    caption: >-
      Theorem 1's bound beside the measured error, for one input and unit vectors whose k-th largest coefficient falls
      as 1/k². CSA minimises the theorem's objective, with ε the norm of the weighted noise. The paper gives no
      constants, so they are taken as 1. The printed bound uses the largest s that the theorem's sample count allows,
      and at least 1. The sharpened one is not proven: it has s = M/5, which the transition plots allow, and ε/√M.
    study: supplement_bound
    _target_: csa_experiments.paper.panels.bound
    title: 'Theorem 1: {size}, {trials}'
    ylabel: Error of the coefficients
    sharey: true
    panels:
      - - {x: n_samples, where: {distribution: uniform, noise: 1.0e-4}}
        - {x: n_samples, where: {distribution: normal, noise: 1.0e-4}}
        - {x: n_samples, where: {distribution: beta, noise: 1.0e-4}}
        - {x: n_samples, where: {distribution: exponential, noise: 1.0e-4}}
      - - {x: noise, where: {distribution: uniform, n_samples: 60}}
        - {x: noise, where: {distribution: normal, n_samples: 60}}
        - {x: noise, where: {distribution: beta, n_samples: 60}}
        - {x: noise, where: {distribution: exponential, n_samples: 60}}

# The thresholds say what we take the paper's words to mean. They were set before any verdict was computed, and are
# not to be moved to change one. An area is the share of a transition plot in which a trial succeeds.
claims:
  C1:
    says: For d = 2, CSA recovers much more than MC
    statistic: &area {_target_: csa_experiments.paper.statistics.area}
    called: area, CSA / MC
    of: {method: csa}
    over: {method: mc}
    where: {dimension: 2}
    above: 1.5
    cases:
      uniform: &uniform {study: figure_02, where: {distribution: uniform}}
      normal: &normal {study: figure_03, where: {distribution: normal}}
      beta: &beta {study: figure_04, where: {distribution: beta}}
      exponential: &exponential {study: figure_05, where: {distribution: exponential}}
  C2:
    says: For d = 2, MC recovers almost nothing
    statistic: *area
    called: area, MC
    of: {method: mc}
    where: {dimension: 2}
    below: 0.1
    cases: {uniform: *uniform, normal: *normal, beta: *beta, exponential: *exponential}
  C3:
    says: For d = 30, CSA and MC are alike
    statistic: *area
    called: area, CSA / MC
    of: {method: csa}
    over: {method: mc}
    where: {dimension: 30}
    above: 0.9090909090909091  # 1/1.1
    below: 1.1
    cases: {uniform: *uniform, normal: *normal}
  C4:
    says: For d = 30, CSA is slightly worse than MC
    statistic: *area
    called: area, MC / CSA
    of: {method: mc}
    over: {method: csa}
    where: {dimension: 30}
    above: 1.0
    below: 1.5
    cases: {exponential: *exponential}
  C5:
    says: For d = 30, CSA is much worse than MC
    statistic: *area
    called: area, MC / CSA
    of: {method: mc}
    over: {method: csa}
    where: {dimension: 30}
    above: 1.5
    cases: {beta: *beta}
  C6:
    says: For d = 2, asymptotic sampling recovers more than MC
    statistic: *area
    called: area, asymptotic / MC
    of: {method: asymptotic}
    over: {method: mc}
    where: {dimension: 2}
    above: 1.0
    cases: {uniform: *uniform, normal: *normal, beta: *beta}
  C7:
    says: For d = 30, asymptotic sampling recovers nothing
    statistic: *area
    called: area, asymptotic
    of: {method: asymptotic}
    where: {dimension: 30}
    below: 0.01
    cases: {beta: *beta}
  C8:
    says: Chebyshev sampling of Legendre has the same transition at d = 2 and d = 30
    statistic: *area
    called: area, d = 30 / d = 2
    of: {dimension: 30}
    over: {dimension: 2}
    where: {method: asymptotic}
    above: 0.9090909090909091
    below: 1.1
    cases: {uniform: *uniform}
  C9:
    says: Reports that it fails in high dimension came from loose solver tolerances
    where: {distribution: uniform, method: asymptotic}
    of: {dimension: 30}
    cases:
      tight tolerance: {study: figure_02, statistic: *area, called: "area, d = 30", above: 0.1}
      loose tolerance:
        study: variants
        statistic: {_target_: csa_experiments.paper.statistics.least_area}
        called: least area at d = 30 with d = 2 unharmed
        over: {dimension: 2}
        below: 0.1

  C10:
    says: R is the identity for Legendre
    study: figure_01
    statistic: {_target_: csa_experiments.paper.statistics.distance_from_identity}
    called: distance of least eigenvalue from 1
    below: 1.0e-9
    cases:
      uniform: {where: {distribution: jacobi, alpha: [0.0]}}
  C11:
    says: The norm of R^(-1/2) and the least eigenvalue of R stay of order one
    study: figure_01
    statistic: {_target_: csa_experiments.paper.statistics.largest_penalty}
    called: largest norm or 1 / eigenvalue
    below: 10.0
    cases:
      Jacobi: {where: {distribution: jacobi, alpha: [-0.5, 0.0, 0.5, 1.0, 2.0, 4.0]}}
      normal: {where: {distribution: normal}}
      exponential: {where: {distribution: exponential}}
  C12:
    says: L(n) is bounded for Jacobi, and grows at the proven rate on the line and half line
    study: supplement_coherence
    statistic: {_target_: csa_experiments.paper.statistics.exponent_excess}
    called: exponent, fitted less proven
    above: -0.1
    below: 0.1
    cases:
      jacobi, α = -0.5: {where: {distribution: jacobi, distribution.alpha: -0.5}}
      jacobi, α = 0: {where: {distribution: jacobi, distribution.alpha: 0.0}}
      jacobi, α = 1: {where: {distribution: jacobi, distribution.alpha: 1.0}}
      jacobi, α = 4: {where: {distribution: jacobi, distribution.alpha: 4.0}}
      freud, α = 1.2: {where: {distribution: freud, distribution.alpha: 1.2}}
      freud, α = 1.5: {where: {distribution: freud, distribution.alpha: 1.5}}
      freud, α = 2: {where: {distribution: freud, distribution.alpha: 2.0}}
      freud, α = 4: {where: {distribution: freud, distribution.alpha: 4.0}}
      half_freud, α = 0.6: {where: {distribution: half_freud, distribution.alpha: 0.6}}
      half_freud, α = 0.75: {where: {distribution: half_freud, distribution.alpha: 0.75}}
      half_freud, α = 1: {where: {distribution: half_freud, distribution.alpha: 1.0}}
      half_freud, α = 2: {where: {distribution: half_freud, distribution.alpha: 2.0}}

  C13:
    says: "Diffusion, d = 2: CSA needs far fewer samples than MC"
    statistic: {_target_: csa_experiments.paper.statistics.sample_saving}
    called: samples for equal error, MC / CSA
    of: {method: mc}
    over: {method: csa}
    where: {dimension: 2}
    above: 1.5
    cases:
      uniform, MC at M = 100: {study: figure_06, where: {distribution: uniform}, of: {n_samples: 100}}
      uniform, MC at M = 400: {study: figure_06, where: {distribution: uniform}, of: {n_samples: 400}}
      normal, MC at M = 100: {study: figure_07, where: {distribution: normal}, of: {n_samples: 100}}
      normal, MC at M = 400: {study: figure_07, where: {distribution: normal}, of: {n_samples: 400}}
      beta, MC at M = 100: {study: figure_08, where: {distribution: beta}, of: {n_samples: 100}}
      beta, MC at M = 400: {study: figure_08, where: {distribution: beta}, of: {n_samples: 400}}
  C14:
    says: "Diffusion, d = 20: CSA is competitive with MC"
    statistic: &error_ratio {_target_: csa_experiments.paper.statistics.error_ratio}
    called: error, CSA / MC
    of: {method: csa}
    over: {method: mc}
    below: 3.0
    cases:
      uniform, d = 20: {study: figure_06, where: {distribution: uniform, dimension: 20}}
  C15:
    says: "Diffusion, d = 20: MC is more efficient than CSA"
    statistic: *error_ratio
    called: error, CSA / MC
    of: {method: csa}
    over: {method: mc}
    above: 1.0
    cases:
      normal, d = 20: {study: figure_07, where: {distribution: normal, dimension: 20}}
      beta, d = 20: {study: figure_08, where: {distribution: beta, dimension: 20}}
  C16:
    says: "Diffusion: in most cases CSA is more accurate than asymptotic sampling"
    statistic: *error_ratio
    called: error, asymptotic / CSA
    of: {method: asymptotic}
    over: {method: csa}
    above: 1.0
    cases:
      normal, d = 2: {study: figure_09, where: {distribution: normal, dimension: 2}}
      beta, d = 2: {study: figure_10, where: {distribution: beta, dimension: 2}}
      uniform, d = 20: {study: figure_10, where: {distribution: uniform, dimension: 20}}
  C17:
    says: "Diffusion, Hermite, d = 20: asymptotic sampling is more accurate than CSA"
    statistic: *error_ratio
    called: error, CSA / asymptotic
    of: {method: csa}
    over: {method: asymptotic}
    above: 1.0
    cases:
      normal, d = 20: {study: figure_09, where: {distribution: normal, dimension: 20}}
