format_version: 3
cases:
- experiment: convergence
  key: c7e535f19b67e9de3653
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=csa]
  label: CSA
- experiment: convergence
  key: '465b46bd16ca877ae487'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=csa]
  label: CSA
- experiment: convergence
  key: '29205e96ba4ff0ce0fa0'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=csa]
  label: CSA
- experiment: convergence
  key: '9e5be154640710f4edba'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=csa]
  label: CSA
- experiment: convergence
  key: dd807fb6d4973795ba55
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=csa]
  label: CSA
- experiment: convergence
  key: '20b0747ac16c72f1adb2'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=csa]
  label: CSA
- experiment: convergence
  key: '114284c83509785d66a3'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=csa]
  label: CSA
- experiment: convergence
  key: '30124e84ababd8188052'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=csa]
  label: CSA
- experiment: convergence
  key: '839fdf6b5ceb4a42ef73'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=csa]
  label: CSA
- experiment: convergence
  key: '39469026d238d680b9a6'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=csa]
  label: CSA
- experiment: convergence
  key: b5a573c885be6ce76946
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=csa]
  label: CSA
- experiment: convergence
  key: e92b889c12e3a29f0115
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=csa]
  label: CSA
- experiment: convergence
  key: '2f20a3edefd99683bc7e'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=csa]
  label: CSA
- experiment: convergence
  key: '98ca3db8a9eb57c2feeb'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=csa]
  label: CSA
- experiment: convergence
  key: '2db22357ef92e7986e28'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=csa]
  label: CSA
- experiment: convergence
  key: '8ada4d8a637dd094ba4c'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=mc]
  label: MC
- experiment: convergence
  key: d68b57c63edc21526aae
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=mc]
  label: MC
- experiment: convergence
  key: d0f6be1048342435b65f
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=mc]
  label: MC
- experiment: convergence
  key: cacc555802d7711d579d
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=mc]
  label: MC
- experiment: convergence
  key: '92840845eb152cdea632'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=mc]
  label: MC
- experiment: convergence
  key: '6c02f8a12c103e826d58'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=mc]
  label: MC
- experiment: convergence
  key: d23856cce701930a22e8
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=mc]
  label: MC
- experiment: convergence
  key: f2ea1a1b7433e8708145
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=mc]
  label: MC
- experiment: convergence
  key: '05dfca3d7efaaa99ed86'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=mc]
  label: MC
- experiment: convergence
  key: '7465f51c32446756e4ac'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=mc]
  label: MC
- experiment: convergence
  key: f907cb94826393e9beef
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=mc]
  label: MC
- experiment: convergence
  key: '479c5cfe929bcaa05d92'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=mc]
  label: MC
- experiment: convergence
  key: '5b491bfbc3ab65c74df6'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=mc]
  label: MC
- experiment: convergence
  key: f531a9ea6449f3727816
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=mc]
  label: MC
- experiment: convergence
  key: '0acca5a3ed450ffb8409'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=mc]
  label: MC
- experiment: convergence
  key: be3ccab99155ee962227
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=induced]
  label: Induced
- experiment: convergence
  key: d649522363272d5b03fb
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=induced]
  label: Induced
- experiment: convergence
  key: '1e11b35f268a8153dfa9'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=induced]
  label: Induced
- experiment: convergence
  key: '708c07b5285fd841a460'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=induced]
  label: Induced
- experiment: convergence
  key: '32d8ce39f366d2e60ea4'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=induced]
  label: Induced
- experiment: convergence
  key: '07dc673c25523c3c006b'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=induced]
  label: Induced
- experiment: convergence
  key: be97dc35a9cfe7f89e1f
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=induced]
  label: Induced
- experiment: convergence
  key: '0d4f536b7b723d97a520'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=induced]
  label: Induced
- experiment: convergence
  key: f0a8951571885b6c7938
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=induced]
  label: Induced
- experiment: convergence
  key: '0ee47f84bbfabf18c213'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=induced]
  label: Induced
- experiment: convergence
  key: d691270af4f51de4b4de
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=induced]
  label: Induced
- experiment: convergence
  key: b88bed7829e80e3cfafa
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=induced]
  label: Induced
- experiment: convergence
  key: '5b9ab82bfccac9c81614'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=induced]
  label: Induced
- experiment: convergence
  key: '7d576774a10cbb6460f2'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=induced]
  label: Induced
- experiment: convergence
  key: f64f80bcf9f670a06384
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: homotopy, _target_: null, rtol: null, max_steps: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=induced]
  label: Induced
- experiment: convergence
  key: dc84782e7d6a799fd258
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '9070f53ecd492702cdee'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: a1e2df8988a2fc175901
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=csa,
    solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: a5eb36e82ad934e40d58
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '6dab7a7e5ce78cfb475f'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '3d678450ce10741d508a'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '912e5290d1435876a7ac'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=csa,
    solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '5132576af76437809201'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '8f06b873621dab7ef977'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '4772a01de6dadeba16f2'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '6999696205bd4945067c'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '7f9a4f7bbfe4b5e37922'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '038cf14886308cb6b289'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '980b5c71c86a3d0f5091'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '8de4a7c8353861a3f467'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: csa, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=csa, solver=weighted]
  label: CSA + weights
- experiment: convergence
  key: '48f42f4abb53acff422e'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '90e1f82bbbf939cf40f4'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: c5d8652c9c4082c0decf
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '7b12b682c0d2e1ae46ee'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '29fd953e680b99d81f59'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '8d801c7706d2de17cc38'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: cc62d7011befa5cdfd6f
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=mc,
    solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '89e658731bf356cb9255'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '0c89570dd11defe1945a'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '15e558997d8db8121aa5'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: dc9ab736581e3921cbb9
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '4ffbeae9d0d7f0430368'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '714326ff6db117cbdae3'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '560ddaed7d7ec127c15f'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: '0a714551f873864aef84'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: mc, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=mc, solver=weighted]
  label: MC + weights
- experiment: convergence
  key: eaff2569b26be8b04894
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=induced,
    solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '9fd7938c1ead602b7b1d'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=induced,
    solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '01f133c6eafc39357606'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=induced,
    solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '8964836e5c5d8de65b1b'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '400b9f1e511dbef04782'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: c35ac84537166f1df2e3
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=induced,
    solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '3ff1e9add508e9ddc7c2'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=induced,
    solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '70526a7e0fa7d1dcc935'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: af00512d142c548f5613
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '9492279aee803c3071cc'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '515cd3b4a248339d008c'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: cd748c88ffb0e3e6e1b0
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '6dc16b56ec0d7b1a23aa'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '9c1f79f3cfb552da99c4'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: bb93ce0f4e8684bd02ff
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 1.0}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=induced, solver=weighted]
  label: Induced + weights
- experiment: convergence
  key: '033c634fc30138c104ca'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=induced,
    solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '61e9bb25b8913001a718'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=induced,
    solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: af37379a715efeb68ee6
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=induced,
    solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '003ca9a3c0cfb80860be'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '8e33d715b8533d6394bd'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '6ae377749cdb9f75fff4'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=induced,
    solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: d3bc3d9cc88531c23390
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=induced,
    solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '8c2721fc481db748e96c'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '84654a196140336f15bf'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '53b35cb5a3793cc97486'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '8b70c00f00ec9b0bafd8'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '0730bc9e568475d04427'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '39d8427ae3386e03a278'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '4a9f7df8a62b06943ddb'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: ec6a1b5501c0d14e23bd
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: induced, _target_: null}
    solver: {name: weighted, _target_: csa.solvers.weighted.Weighted, power: 2}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=induced, solver=weighted, solver.power=2]
  label: Induced + weights of power 2
- experiment: convergence
  key: '6b3b61348b5ade769bac'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: afde2dc3b6db2ef7fb1e
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: e4202af673a2acbe6421
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=lhs,
    solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: d5ca06656f11b6398bfc
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: dcd11e6d395f7ae5b68d
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '03fd24c7cb60d6f886c5'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '34ade4c2395aaf83800f'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=lhs,
    solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '1762bff6b1a93782b101'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '9fabc22812f6ac875cbe'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '03dd608ff7265944b4ab'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: ca515ea1bdbd0e5796df
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '0e6f399eb75ebf1b4651'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '6de2c812c951fbf2b0ea'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '15a1d672237237b66a14'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: '1e3180ba30bca9fdc783'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: hybrid_lars, _target_: csa.solvers.hybrid_lars.hybrid_lars}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=lhs, solver=hybrid_lars]
  label: LHS + hybrid LARS
- experiment: convergence
  key: cfb4c533549ddd398ddb
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: '603d6c842acd0ae51b69'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: dadc2d80b969e65c53e6
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=lhs,
    solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: '740a45c6c9bffbf3261d'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: '3d481015c4ea47dabfae'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: d5114743f22d001331d7
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: e9af2511b98b85d11199
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=lhs,
    solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: '771002c8d9db5f58796b'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: '23e0301c996e4a34d87f'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: bfddc31879f8c70bb64f
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: d5c377e07bdc673ac2de
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: '2cc1aaf4bd517dbf19df'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: '63cf7f7d389cffd5de06'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: df4e740789eae8f09623
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: c3fb34896812b321a9c5
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=lhs, solver=subspace_pursuit]
  label: LHS + subspace pursuit
- experiment: convergence
  key: eee971fcb7381afa3e20
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=d_optimal,
    solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: b335bded812ffc02cf8d
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=d_optimal,
    solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: '899ce6ce8683f2f8a2f4'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=d_optimal,
    solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: '0c470afe6fbcec084a8a'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: bfa365581fb5c2a8f4e1
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: '7c66e4807d8c58b9021a'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=d_optimal,
    solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: '5c7d45b680cc21428fa6'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=d_optimal,
    solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: eb6188d191f6f75599f7
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: e51d499952c24e5a64a3
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: '70894467a32021b5fcc1'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: f7b929f8bd82074aa39f
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: e6748c688a8fcdd0c1bd
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: '552f0d91f3a150a46aba'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: e564a0ed4e1d08db16c4
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: '1129e52a31328b1a1287'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: d_optimal, _target_: null}
    solver: {name: subspace_pursuit, _target_: csa.solvers.subspace_pursuit.SubspacePursuit, sparsity: null}
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=d_optimal, solver=subspace_pursuit]
  label: D-optimal + subspace pursuit
- experiment: convergence
  key: '75f6534f7b333f784532'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: b48f041c736251e9749c
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '1f058a90c5963cbbb5c3'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=lhs,
    'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '924ef973fc6d229452d0'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: a63e51dd2a2c451af8db
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '2cd6b61eff00011a593a'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '08f01893b2b30f782a80'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=lhs,
    'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '6050b022362561898b85'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '0fa8436823a3463ba79f'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '40698f1bf52e49697742'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: a6dce93c5f1a97e98f91
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: b9139039c8fe23b6065a
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '3f846096fd031a3acf0b'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: b0ebad569e0dee0ab7e0
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '3038db6cb40ee70e4f42'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    solver:
      name: standardised_ard
      _target_: sklearn.compose.TransformedTargetRegressor
      regressor: {_target_: sklearn.linear_model.ARDRegression}
      transformer: {_target_: sklearn.preprocessing.StandardScaler}
      _name_: standardised_ard
    noise: 0.0
    epsilon: 0.0
    scale_columns: false
    objective: plain
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=lhs, 'solver={name:standardised_ard,_target_:sklearn.compose.TransformedTargetRegressor,regressor:{_target_:sklearn.linear_model.ARDRegression},transformer:{_target_:sklearn.preprocessing.StandardScaler}}']
  label: LHS + Bayesian ARD
- experiment: convergence
  key: '6c79e4d2b7ea759cae68'
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: a5d564f48ac8598ea0fe
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: fd8e451aa7a4825f3706
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, method=lhs,
    'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: '5db736d16f39e6861c62'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: cabb7bad778288fe32b2
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: '7cee4db7f77ecb653f15'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: '7823497cc6b60ebe0aa9'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, method=lhs,
    'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: a45181e839e621e748e5
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: f9d75742594d783a52bf
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: a32a4c054136775a178c
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: '8756f8995c057dd641fc'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: '7d1e0821c55e3a329cfb'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: '7ce27fc3502951cec7a9'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: '4680d57c50f0efba18d5'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: c349e7a0bb149a99b95c
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: adaptive_lars.adaptive_lars, name: adaptive_lars.adaptive_lars}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    method=lhs, 'approximator={_target_:adaptive_lars.adaptive_lars}']
  label: LHS + adaptive LARS
- experiment: convergence
  key: db3fc2e0915fed749e1b
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, approximator=kriging]
  label: Kriging
- experiment: convergence
  key: '7e7ce95380c9173ae255'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, approximator=kriging]
  label: Kriging
- experiment: convergence
  key: f42c40a8446a55cee624
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, approximator=kriging]
  label: Kriging
- experiment: convergence
  key: ad5ad71f220af19f8d3a
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: '7a0d9930f347930669da'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: '38b8d39ddab3ef3a7059'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, approximator=kriging]
  label: Kriging
- experiment: convergence
  key: ac620182e9aad4b73a67
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, approximator=kriging]
  label: Kriging
- experiment: convergence
  key: '46911d794b00245407d3'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: c9f3714024dc1f3eae57
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: d96ed86426bcc20da0c0
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: '9ec4aacd5496383106b3'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: '7dc84a4e0291ff7d185b'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: e75c2bf202f860d838c5
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: c8dcd319a57172dc07cd
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: be44c5ac8c9c107be25d
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    method: {name: lhs, _target_: null}
    noise: 0.0
    gaussian_radius: converted
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.kriging, name: kriging}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    approximator=kriging]
  label: Kriging
- experiment: convergence
  key: ba9deaa36d42e09730e1
  settings:
    distribution: {_target_: scipy.stats.uniform, loc: -1.0, scale: 2.0, name: uniform}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: diffusion, _target_: null}
    sigma: 1.0
    correlation_length: 0.1
    field_mean: 0.1
    mode_sign: positive
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=diffusion, approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '256f81ae69463075112a'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    dimension: 3
    degree: 17
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {_target_: csa.models.Ishigami, a: 7.0, b: 0.1, name: ishigami}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=ishigami, approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '49dd2d8cae8b8c4611ee'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Oscillator, name: oscillator}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {_target_: csa.models.Oscillator, name: oscillator}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=oscillator, approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '3d3a4c8764dbd5e66e2b'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    dimension: 6
    degree: 6
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:otl_circuit,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:OTLCircuit}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: e12dc1e69e13ccb34386
  settings:
    distribution:
      name: own
      _inputs_of_: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    dimension: 7
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:piston,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Piston}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '264ed83799dc52770537'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.Borehole, name: borehole}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {_target_: csa.models.Borehole, name: borehole}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=borehole, approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '1e63572c994f891cf928'
  settings:
    distribution:
      name: own
      _inputs_of_: {_target_: csa.models.WingWeight, name: wing_weight}
    dimension: 10
    degree: 4
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {_target_: csa.models.WingWeight, name: wing_weight}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, model=wing_weight, approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '51315c20f284783879e2'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    dimension: 20
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:welch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Welch20D}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '5dbcfb650083f029ae95'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    dimension: 24
    degree: 2
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:oscillatory,_target_:csa.models.Genz,family:oscillatory,dimension:24}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '327fff39a08ad660d3d4'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:franke,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:Franke1}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '28a6451c2f5d119f7e3f'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:steep_hill,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:McLainS2}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '60c9f70b6788f180f50d'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    dimension: 2
    degree: 30
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:four_branch,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:FourBranch}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: a93b6d40b76a87d6712f
  settings:
    distribution:
      name: own
      _inputs_of_: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    dimension: 4
    degree: 10
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:jump,_target_:csa.models.Genz,family:discontinuous,dimension:4}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: a823930bf6beeb29aa45
  settings:
    distribution:
      name: own
      _inputs_of_: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    dimension: 5
    degree: 8
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:kink,_target_:csa.models.Genz,family:continuous,dimension:5}',
    approximator=surrogate]
  label: csa.surrogate
- experiment: convergence
  key: '4778bdaa82043585db0b'
  settings:
    distribution:
      name: own
      _inputs_of_: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    dimension: 8
    degree: 5
    index_set: {_target_: csa.total_degree, weights: null, name: total_degree}
    noise: 0.0
    seed: 0
    model: {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
    test_points: 2000
    test_seed: 0
    approximator: {_target_: csa_experiments.trials.surrogate_methods.surrogate, name: surrogate}
  scope:
    n_samples: [40, 80, 160]
    trial: [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
  overrides: [experiment=convergence, 'n_samples=[40,80,160]', trials=10, test_points=2000, 'model={name:robot_arm,_target_:csa_experiments.trials.uqtestfuns_models.load_model,function:RobotArm}',
    approximator=surrogate]
  label: csa.surrogate
earlier: []
outdated: {}
view:
  figure:
    x: null
    y: null
    colour: null
    rows: null
    columns: null
    parts: null
    width: null
    height: null
    style: null
    title: true
    xlabel: null
    ylabel: null
    colours: null
    xlim: null
    ylim: null
    xscale: null
    yscale: null
    styles:
      CSA:
        color: black
        marker: o
        linestyle: '-'
      CSA + weights:
        color: '#56B4E9'
        marker: s
        linestyle: '--'
      LHS + adaptive LARS:
        color: '#009E73'
        marker: D
        linestyle: '-.'
      Kriging: {color: '#CC79A7', marker: v, linestyle: ':'}
      csa.surrogate:
        color: '#D55E00'
        marker: ^
        linestyle: '-'
  reference: {label: CSA}
  target_error: 0.05
