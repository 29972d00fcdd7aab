format_version: 3
cases:
- experiment: sampling
  key: '6311959f9e3de945e97c'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=uniform]
  label: null
- experiment: sampling
  key: f9c0a51eaabdbe7b74e8
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=normal]
  label: null
- experiment: sampling
  key: '971b9975d13cab8c894e'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=beta]
  label: null
- experiment: sampling
  key: ab8f3697dcbbcff37a7b
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=exponential]
  label: null
- experiment: sampling
  key: d579d3ec37aa8f89fe85
  settings:
    distribution: {_target_: scipy.stats.gamma, a: 2.0, loc: 0.0, scale: 1.0, name: gamma}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=gamma]
  label: null
- experiment: sampling
  key: b5e67073f0948b64a25c
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 1.0, beta: 1.0, name: jacobi}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=jacobi]
  label: null
- experiment: sampling
  key: '11cd64c9fae573115266'
  settings:
    distribution: {_target_: csa.Freud, alpha: 4.0, name: freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=freud]
  label: null
- experiment: sampling
  key: '73c1f8417a93416ec20d'
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 2.0, mu: 0.0, name: half_freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=half_freud]
  label: null
- experiment: sampling
  key: '37dcb0cdd6e63487cff5'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
      - {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
      name: mixed
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=mc, distribution=mixed]
  label: null
- experiment: sampling
  key: '8f7191db9e8557d207a0'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=uniform]
  label: null
- experiment: sampling
  key: '4697fe8514f66221d042'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=normal]
  label: null
- experiment: sampling
  key: '575d9ab7930a23234804'
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=beta]
  label: null
- experiment: sampling
  key: '60272230fa3497bb2ddb'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=exponential]
  label: null
- experiment: sampling
  key: '47ab72e02fc85d43ecef'
  settings:
    distribution: {_target_: scipy.stats.gamma, a: 2.0, loc: 0.0, scale: 1.0, name: gamma}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=gamma]
  label: null
- experiment: sampling
  key: e85373c80aabdf80bf2b
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 1.0, beta: 1.0, name: jacobi}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=jacobi]
  label: null
- experiment: sampling
  key: '0265839b7098d9ef6016'
  settings:
    distribution: {_target_: csa.Freud, alpha: 4.0, name: freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=freud]
  label: null
- experiment: sampling
  key: '9644bbc0e83974822b2d'
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 2.0, mu: 0.0, name: half_freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=half_freud]
  label: null
- experiment: sampling
  key: '7a4ee6cee7e746686e36'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
      - {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
      name: mixed
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=csa, distribution=mixed]
  label: null
- experiment: sampling
  key: '17cd2848a8c944e89060'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=uniform]
  label: null
- experiment: sampling
  key: f8294d1399fd79115f45
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=normal]
  label: null
- experiment: sampling
  key: c29951ce61e270cbddff
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=beta]
  label: null
- experiment: sampling
  key: '421a9179c7f5e7bc9ffe'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=exponential]
  label: null
- experiment: sampling
  key: '3854216d38ab65e33638'
  settings:
    distribution: {_target_: scipy.stats.gamma, a: 2.0, loc: 0.0, scale: 1.0, name: gamma}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=gamma]
  label: null
- experiment: sampling
  key: f2475740efab90f7f30b
  settings:
    distribution: {_target_: csa_experiments.problem.jacobi, alpha: 1.0, beta: 1.0, name: jacobi}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=jacobi]
  label: null
- experiment: sampling
  key: c1197528c7555c04754b
  settings:
    distribution: {_target_: csa.Freud, alpha: 4.0, name: freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=freud]
  label: null
- experiment: sampling
  key: '5f2586de73d502030dda'
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 2.0, mu: 0.0, name: half_freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=half_freud]
  label: null
- experiment: sampling
  key: '6a2fcb1bcd6a7ce3aeed'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
      - {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
      name: mixed
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=induced, distribution=mixed]
  label: null
- experiment: sampling
  key: bef927560068fef880c3
  settings:
    distribution: {_target_: csa.Ball, dimension: 3, name: ball}
    dimension: 3
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=3, method=mc, distribution=ball]
  label: null
- experiment: sampling
  key: c323007841c4543a014d
  settings:
    distribution: {_target_: csa.Simplex, dimension: 3, name: simplex}
    dimension: 3
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=3, method=mc, distribution=simplex]
  label: null
- experiment: sampling
  key: a6882d19073c76753d1a
  settings:
    distribution: {_target_: csa.Ball, dimension: 3, name: ball}
    dimension: 3
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=3, method=csa, distribution=ball]
  label: null
- experiment: sampling
  key: '9a4b8eaf89f7445a5f66'
  settings:
    distribution: {_target_: csa.Simplex, dimension: 3, name: simplex}
    dimension: 3
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=3, method=csa, distribution=simplex]
  label: null
- experiment: sampling
  key: fb09f5f1da9eb98bf177
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=asymptotic, distribution=uniform]
  label: null
- experiment: sampling
  key: d499c680f5f4c20a8fcd
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=asymptotic, distribution=normal]
  label: null
- experiment: sampling
  key: dea8caa79b13344c58c8
  settings:
    distribution: {_target_: scipy.stats.beta, a: 2.0, b: 5.0, loc: -1.0, scale: 2.0, name: beta}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=asymptotic, distribution=beta]
  label: null
- experiment: sampling
  key: '357e5abc4057290d95e1'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
      - {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
      name: mixed
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, method=asymptotic, distribution=mixed]
  label: null
- experiment: sampling
  key: c0baf4b646fdf30c6ae9
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
      - {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
      name: mixed
    dimension: 2
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: coherence_optimal, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [1000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, distribution=mixed, degree=2, n_samples=1000, method=coherence_optimal]
  label: null
- experiment: sampling
  key: '3a3fcc80240d9d52a212'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
      - {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
      name: mixed
    dimension: 2
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [1000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, distribution=mixed, degree=2, n_samples=1000, method=lhs]
  label: null
- experiment: sampling
  key: '77014d2dbdbcc2f73df8'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
      - {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
      name: mixed
    dimension: 2
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: sobol, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [1000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, distribution=mixed, degree=2, n_samples=1000, method=sobol]
  label: null
- experiment: sampling
  key: e854f70465749646bc22
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: printed
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, distribution=normal, gaussian_radius=printed, method=csa]
  label: null
- experiment: sampling
  key: '6b2cca0de7dbc788ea53'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    gaussian_radius: printed
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, distribution=normal, gaussian_radius=printed, method=asymptotic]
  label: null
- experiment: sampling
  key: '797f8244d612a3f9e502'
  settings:
    distribution: {_target_: csa.Freud, alpha: 2, name: freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, distribution=freud, distribution.alpha=2, method=csa]
  label: null
- experiment: sampling
  key: '9af7b6a618fe49f80b87'
  settings:
    distribution: {_target_: csa.Freud, alpha: 2, name: freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: asymptotic, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, distribution=freud, distribution.alpha=2, method=asymptotic]
  label: null
- experiment: sampling
  key: '31513992a81b04afe527'
  settings:
    distribution: {_target_: csa.HalfFreud, alpha: 1, mu: 0.5, name: half_freud}
    dimension: 2
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [4000]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, distribution=half_freud, distribution.alpha=1, distribution.mu=0.5]
  label: null
- experiment: sampling
  key: e1f70cecc62ff1517c32
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.arcsine}
      - {_target_: scipy.stats.chi2, df: 3}
      - {_target_: scipy.stats.triang, c: 0.3, loc: 1, scale: 2}
      - {_target_: scipy.stats.powerlaw, a: 0.7}
      - {_target_: scipy.stats.lognorm, s: 0.5, scale: 3}
      - {_target_: scipy.stats.t, df: 5, loc: 1}
      - {_target_: csa.HalfFreud, alpha: 0.8, mu: 0.7}
      - {_target_: csa.Freud, alpha: 1.5}
      name: mixed
    dimension: 12
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [300]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=12, degree=2, n_samples=300, distribution=mixed, 'distribution.inputs=[{_target_:scipy.stats.arcsine},{_target_:scipy.stats.chi2,df:3},{_target_:scipy.stats.triang,c:0.3,loc:1,scale:2},{_target_:scipy.stats.powerlaw,a:0.7},{_target_:scipy.stats.lognorm,s:0.5,scale:3},{_target_:scipy.stats.t,df:5,loc:1},{_target_:csa.HalfFreud,alpha:0.8,mu:0.7},{_target_:csa.Freud,alpha:1.5}]',
    method=mc]
  label: null
- experiment: sampling
  key: '1e45db869a0adc8c7462'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.arcsine}
      - {_target_: scipy.stats.chi2, df: 3}
      - {_target_: scipy.stats.triang, c: 0.3, loc: 1, scale: 2}
      - {_target_: scipy.stats.powerlaw, a: 0.7}
      - {_target_: scipy.stats.lognorm, s: 0.5, scale: 3}
      - {_target_: scipy.stats.t, df: 5, loc: 1}
      - {_target_: csa.HalfFreud, alpha: 0.8, mu: 0.7}
      - {_target_: csa.Freud, alpha: 1.5}
      name: mixed
    dimension: 12
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [300]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=12, degree=2, n_samples=300, distribution=mixed, 'distribution.inputs=[{_target_:scipy.stats.arcsine},{_target_:scipy.stats.chi2,df:3},{_target_:scipy.stats.triang,c:0.3,loc:1,scale:2},{_target_:scipy.stats.powerlaw,a:0.7},{_target_:scipy.stats.lognorm,s:0.5,scale:3},{_target_:scipy.stats.t,df:5,loc:1},{_target_:csa.HalfFreud,alpha:0.8,mu:0.7},{_target_:csa.Freud,alpha:1.5}]',
    method=csa]
  label: null
- experiment: sampling
  key: '22feded82ce9237e731c'
  settings:
    distribution:
      inputs:
      - {_target_: scipy.stats.arcsine}
      - {_target_: scipy.stats.chi2, df: 3}
      - {_target_: scipy.stats.triang, c: 0.3, loc: 1, scale: 2}
      - {_target_: scipy.stats.powerlaw, a: 0.7}
      - {_target_: scipy.stats.lognorm, s: 0.5, scale: 3}
      - {_target_: scipy.stats.t, df: 5, loc: 1}
      - {_target_: csa.HalfFreud, alpha: 0.8, mu: 0.7}
      - {_target_: csa.Freud, alpha: 1.5}
      name: mixed
    dimension: 12
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [300]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=12, degree=2, n_samples=300, distribution=mixed, 'distribution.inputs=[{_target_:scipy.stats.arcsine},{_target_:scipy.stats.chi2,df:3},{_target_:scipy.stats.triang,c:0.3,loc:1,scale:2},{_target_:scipy.stats.powerlaw,a:0.7},{_target_:scipy.stats.lognorm,s:0.5,scale:3},{_target_:scipy.stats.t,df:5,loc:1},{_target_:csa.HalfFreud,alpha:0.8,mu:0.7},{_target_:csa.Freud,alpha:1.5}]',
    method=induced]
  label: null
- experiment: sampling
  key: '3ca9f7df47333f5f2ba9'
  settings:
    distribution: {_target_: scipy.stats.norm, loc: 0.0, scale: 1.0, name: normal}
    dimension: 1
    degree: 400
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=1, degree=400, n_samples=60, distribution=normal]
  label: null
- experiment: sampling
  key: '9cdfc871783544f1a13d'
  settings:
    distribution: {_target_: scipy.stats.expon, loc: 0.0, scale: 1.0, name: exponential}
    dimension: 1
    degree: 400
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    gaussian_radius: converted
    seed: 0
  scope:
    n_samples: [60]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=sampling, dimension=1, degree=400, n_samples=60, distribution=exponential]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
