# Which method gives the least error for a given number of model runs? docs/benchmark.md has the answer.
# The models were fixed before any result was seen. Some need: pip install uqtestfuns
experiment: convergence
n_samples: [40, 80, 160]
trials: 5
test_points: 2000
target_error: 0.05
reference: {label: CSA}
sweep:
  model:
    # Smooth.
    - diffusion
    - ishigami
    - oscillator
    - {name: otl_circuit, _target_: &package csa_experiments.trials.uqtestfuns_models.load_model, function: OTLCircuit}
    - {name: piston, _target_: *package, function: Piston}
    - borehole
    - wing_weight
    - {name: welch, _target_: *package, function: Welch20D}
    - {name: oscillatory, _target_: csa.models.Genz, family: oscillatory, dimension: 24}
    # Rough: peaks, kinks and a jump.
    - {name: franke, _target_: *package, function: Franke1}
    - {name: steep_hill, _target_: *package, function: McLainS2}
    - {name: four_branch, _target_: *package, function: FourBranch}
    - {name: jump, _target_: csa.models.Genz, family: discontinuous, dimension: 4}
    - {name: kink, _target_: csa.models.Genz, family: continuous, dimension: 5}
    - {name: robot_arm, _target_: *package, function: RobotArm}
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
  - {label: LHS + Bayesian ARD, method: lhs, solver: {_target_: sklearn.linear_model.ARDRegression}}
  - {label: Kriging, approximator: kriging}
  - {label: csa.surrogate, approximator: surrogate}
