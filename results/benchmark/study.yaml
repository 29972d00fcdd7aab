# Written by csa-experiments, and replaced by the next run here. `csa-experiments run` on it reruns the study.
format_version: 1
modules:
- '../../results'
- '../..'
title: Which method to use
figures:
  ratios:
    width: 7
    height: 5
    caption: Each method's error divided by plain CSA's, on each model and on the median model.
    panels:
    - _target_: median_model.draw_ratios
      reference: CSA
      rough: [franke, steep_hill, four_branch, jump, kink, robot_arm]
  errors:
    width: 9
    height: 11
    caption: The median error of five of the methods on each model, with 95% bands.
    x: n_samples
    y: error
    where:
      label: [CSA, CSA + weights, LHS + adaptive LARS, Kriging, csa.surrogate]
    panels:
    - - title: diffusion
        where: {model: diffusion}
      - title: ishigami
        where: {model: ishigami}
      - title: oscillator
        where: {model: oscillator}
    - - title: otl_circuit
        where: {model: otl_circuit}
      - title: piston
        where: {model: piston}
      - title: borehole
        where: {model: borehole}
    - - title: wing_weight
        where: {model: wing_weight}
      - title: welch
        where: {model: welch}
      - title: oscillatory
        where: {model: oscillatory}
    - - title: franke
        where: {model: franke}
      - title: steep_hill
        where: {model: steep_hill}
      - title: four_branch
        where: {model: four_branch}
    - - title: jump
        where: {model: jump}
      - title: kink
        where: {model: kink}
      - title: robot_arm
        where: {model: robot_arm}
claims:
  surrogate_against_csa:
    says: csa.surrogate has under a tenth of plain CSA's error.
    statistic: {_target_: median_model.ratio}
    of: {label: csa.surrogate}
    over: {label: CSA}
    below: 0.1
  surrogate_against_lars:
    says: csa.surrogate has under half of adaptive LARS's error.
    statistic: {_target_: median_model.ratio}
    of: {label: csa.surrogate}
    over: {label: LHS + adaptive LARS}
    below: 0.5
    cases:
      all models: {}
      unseen models:
        where:
          model: [otl_circuit, piston, welch, oscillatory, steep_hill, four_branch, kink, robot_arm]
  surrogate_against_kriging:
    says: csa.surrogate has less error than Kriging.
    statistic: {_target_: median_model.ratio}
    of: {label: csa.surrogate}
    over: {label: Kriging}
    below: 1
    cases:
      all models: {}
      unseen models:
        where:
          model: [otl_circuit, piston, welch, oscillatory, steep_hill, four_branch, kink, robot_arm]
  kriging_when_rough:
    says: Kriging has under 1.5 times the error of csa.surrogate.
    statistic: {_target_: median_model.ratio}
    of: {label: Kriging}
    over: {label: csa.surrogate}
    below: 1.5
    cases:
      rough models:
        where:
          model: [franke, steep_hill, four_branch, jump, kink, robot_arm]
  lars_against_csa:
    says: Adaptive LARS has under half of plain CSA's error.
    statistic: {_target_: median_model.ratio}
    of: {label: LHS + adaptive LARS}
    over: {label: CSA}
    below: 0.5
  weights_against_csa:
    says: Weights that grow with the degree at least halve CSA's error.
    statistic: {_target_: median_model.ratio}
    of: {label: CSA + weights}
    over: {label: CSA}
    below: 0.5
  weights_against_lars:
    says: CSA with those weights has less error than adaptive LARS.
    statistic: {_target_: median_model.ratio}
    of: {label: CSA + weights}
    over: {label: LHS + adaptive LARS}
    below: 1
  csa_against_mc:
    says: Plain CSA has less error than plain MC.
    statistic: {_target_: median_model.ratio}
    of: {label: CSA}
    over: {label: MC}
    below: 1
experiment: convergence
n_samples: [40, 80, 160]
trials: 10
test_points: 2000
target_error: 0.05
reference.label: CSA
figure.styles:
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
sweep:
  model:
  - diffusion
  - ishigami
  - oscillator
  - {name: otl_circuit, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
  - {name: piston, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Piston}
  - borehole
  - wing_weight
  - {name: welch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Welch20D}
  - {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
  - {name: franke, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: Franke1}
  - {name: steep_hill, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: McLainS2}
  - {name: four_branch, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: FourBranch}
  - {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
  - {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
  - {name: robot_arm, _target_: csa_experiments.trials.uqtestfuns_models.load_model, function: RobotArm}
cases:
- {label: CSA, method: csa}
- {label: MC, method: mc}
- {label: Induced, method: induced}
- {label: CSA + weights, method: csa, solver: weighted}
- {label: MC + weights, method: mc, solver: weighted}
- {label: Induced + weights, method: induced, solver: weighted}
- {label: Induced + weights of power 2, method: induced, solver: weighted, solver.power: 2}
- {label: LHS + hybrid LARS, method: lhs, solver: hybrid_lars}
- {label: LHS + subspace pursuit, method: lhs, solver: subspace_pursuit}
- {label: D-optimal + subspace pursuit, method: d_optimal, solver: subspace_pursuit}
- label: LHS + Bayesian ARD
  method: lhs
  solver:
    name: standardised_ard
    _target_: sklearn.compose.TransformedTargetRegressor
    regressor: {_target_: sklearn.linear_model.ARDRegression}
    transformer: {_target_: sklearn.preprocessing.StandardScaler}
- label: LHS + adaptive LARS
  method: lhs
  approximator: {_target_: adaptive_lars.adaptive_lars}
- {label: Kriging, approximator: kriging}
- {label: csa.surrogate, approximator: surrogate}
