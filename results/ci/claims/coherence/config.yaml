format_version: 3
cases:
- experiment: coherence
  key: beec76f2b1509ba74bfa
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: -0.5, beta: -0.5, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=jacobi, dimension=1, distribution.alpha=-0.5]
  label: null
- experiment: coherence
  key: '52de8de6a78c4b8f9bad'
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 0.0, beta: 0.0, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=jacobi, dimension=1, distribution.alpha=0.0]
  label: null
- experiment: coherence
  key: fcf156f76924863849e6
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 1.0, beta: 1.0, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=jacobi, dimension=1, distribution.alpha=1.0]
  label: null
- experiment: coherence
  key: a70ff06e4be6c741fd13
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 4.0, beta: 4.0, name: jacobi}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=jacobi, dimension=1, distribution.alpha=4.0]
  label: null
- experiment: coherence
  key: c980d913af47d50f3d2c
  settings:
    distribution: {_target_: csa.Freud, alpha: 1.2, name: freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=freud, dimension=1, distribution.alpha=1.2]
  label: null
- experiment: coherence
  key: '446bb01461a1b9a9441c'
  settings:
    distribution: {_target_: csa.Freud, alpha: 1.5, name: freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=freud, dimension=1, distribution.alpha=1.5]
  label: null
- experiment: coherence
  key: '7d1b33f352345f5d0446'
  settings:
    distribution: {_target_: csa.Freud, alpha: 2.0, name: freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=freud, dimension=1, distribution.alpha=2.0]
  label: null
- experiment: coherence
  key: b9eb8550a3889016e3eb
  settings:
    distribution: {_target_: csa.Freud, alpha: 4.0, name: freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=freud, dimension=1, distribution.alpha=4.0]
  label: null
- experiment: coherence
  key: '1b93f95910215888204a'
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 0.6, mu: 0.0, name: half_freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=half_freud, dimension=1, distribution.alpha=0.6]
  label: null
- experiment: coherence
  key: c62d9af798bbc09d922c
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 0.75, mu: 0.0, name: half_freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=half_freud, dimension=1, distribution.alpha=0.75]
  label: null
- experiment: coherence
  key: fe9cf1d0a20945692be2
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 1.0, mu: 0.0, name: half_freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=half_freud, dimension=1, distribution.alpha=1.0]
  label: null
- experiment: coherence
  key: '6db778798a95f20d1377'
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 2.0, mu: 0.0, name: half_freud}
    dimension: 1
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    sparsity: null
  scope:
    degree: [1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500]
  overrides: [profile=paper, experiment=coherence, distribution=half_freud, dimension=1, distribution.alpha=2.0]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: null
