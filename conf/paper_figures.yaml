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
