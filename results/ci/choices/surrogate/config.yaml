format_version: 3
cases:
- experiment: surrogate
  key: d9ce37af636fc0cb8883
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 2, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    noise: 0.0
    seed: 0
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [16]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]
  overrides: [profile=ci, experiment=surrogate, model=genz, dimension=2, n_samples=16]
  label: null
- experiment: surrogate
  key: '212e9033e05e5e8a91b9'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    noise: 0.0
    seed: 0
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [50]
    trial: [0]
  overrides: [profile=ci, experiment=surrogate, model=ishigami, n_samples=50, trials=1]
  label: null
- experiment: surrogate
  key: '1909167ae3e7687b2282'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Beam, name: beam}
    dimension: 5
    model: {_target_: csa.models.Beam, name: beam}
    noise: 0.0001
    seed: 0
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [60]
    trial: [0]
  overrides: [profile=ci, experiment=surrogate, model=beam, noise=0.0001, n_samples=60, trials=1]
  label: null
- experiment: surrogate
  key: '39dd58431aed1816bd15'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: continuous, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 3
    model: {_target_: csa.models.Genz, family: continuous, dimension: 3, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    noise: 0.0
    seed: 0
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [40]
    trial: [0]
  overrides: [profile=ci, experiment=surrogate, model=genz, model.family=continuous, dimension=3, n_samples=40, trials=1]
  label: null
- experiment: surrogate
  key: '8b683f2e25ac32f8a132'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    model: {_target_: csa.models.Borehole, name: borehole}
    noise: 0.0
    seed: 0
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [70]
    trial: [0]
  overrides: [profile=ci, experiment=surrogate, model=borehole, n_samples=70, trials=1]
  label: null
- experiment: surrogate
  key: '89416866f231bdbf5df2'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: product_peak, dimension: 2, difficulty: 9, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 2
    model: {_target_: csa.models.Genz, family: product_peak, dimension: 2, difficulty: 9, decay: 1.0, shift: 0.4, name: genz}
    noise: 0.0
    seed: 0
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [40]
    trial: [0]
  overrides: [profile=ci, experiment=surrogate, model=genz, model.family=product_peak, model.difficulty=9, dimension=2, n_samples=40,
    trials=1]
  label: null
- experiment: surrogate
  key: '653d0932e6fa25526100'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Genz, family: oscillatory, dimension: 4, difficulty: 4.0, decay: 1.0, shift: 0.4,
        name: genz}
    dimension: 4
    model: {_target_: csa.models.Genz, family: oscillatory, dimension: 4, difficulty: 4.0, decay: 1.0, shift: 0.4, name: genz}
    noise: 0.0
    seed: 0
    test_points: 1000
    test_seed: 0
  scope:
    n_samples: [420]
    trial: [0]
  overrides: [profile=ci, experiment=surrogate, model=genz, dimension=4, n_samples=420, trials=1]
  label: null
earlier: []
outdated: {}
view:
  figure: {x: null, y: null, colour: null, rows: null, columns: null, parts: null, width: null, height: null, style: null,
    title: true, xlabel: null, ylabel: null, colours: null}
  reference: {}
  target_error: 0.001
