import json

import numpy as np
import pytest
from csa_experiments import load_results
from helpers import counts, write

RUN = (
    "run experiment=convergence model._target_=methods.plane dimension=2 degree=3 trials=2 n_samples=8 test_points=200"
)
RUN += " backend=debug plot=false output=out"
METHODS = """
    import copy

    import numpy as np

    def plane(z):
        return 3 + z[:, 0] - 2 * z[:, 1]

    def linear(model, inputs, n_samples, rng):
        points = [[law.rvs(random_state=rng) for law in inputs.values()] for _ in range(n_samples - 2)]
        values = [model(np.array([point]))[0] for point in points]  # One run at a time, as an adaptive method does.
        fit = np.linalg.lstsq(np.c_[np.ones(len(points)), points], values, rcond=None)[0]
        return lambda z: fit[0] + z @ fit[1:]

    def shifted(model, inputs, n_samples, rng, basis, shift):
        assert len(basis) == 10
        predictor = linear(model, inputs, n_samples, rng)
        return lambda z: predictor(z) + shift

    def at_origin(model, inputs, n_samples, rng):
        value = model(np.zeros((1, 2)))[0]
        return lambda z: plane(z) + value - 3

    def greedy(model, inputs, n_samples, rng):
        model(np.zeros((n_samples, 2)))
        model(np.zeros((1, 2)))

    def hides_it(model, inputs, n_samples, rng):
        try:
            greedy(copy.deepcopy(model), inputs, n_samples, rng)
        except ValueError:
            return plane

    def hides_its_only_call(model, inputs, n_samples, rng):
        try:
            model(np.zeros((n_samples + 1, 2)))
        except ValueError:
            return plane

    def by_rows(z):
        return z[0] * z[1]

    def returns_the_model(model, inputs, n_samples, rng):
        model(np.zeros((1, 2)))
        return model

    def returns_nothing(model, inputs, n_samples, rng):
        model(np.zeros((1, 2)))

    def predicts_nan(model, inputs, n_samples, rng):
        model(np.zeros((1, 2)))
        return lambda z: np.full(len(z), np.nan)

    def predicts_a_scalar(model, inputs, n_samples, rng):
        model(np.zeros((1, 2)))
        return lambda z: 1.0

    def two_arguments(model, n_samples):
        pass
    """


@pytest.fixture(autouse=True)
def methods(tmp_path):
    write(tmp_path, {"methods.py": METHODS})


@pytest.mark.usefixtures("no_reports")
def test_an_approximator_is_measured_and_its_runs_are_counted(command):
    command(f"{RUN} approximator._target_=methods.shifted +approximator.shift=0.5")
    trials = load_results("out")
    assert trials["model_runs"].tolist() == [6, 6]
    assert trials["absolute_error"].to_numpy() == pytest.approx(0.5)
    deviation = np.sqrt(5 / 3)  # Of the plane, up to the sampling error of the test points.
    for name in ("error", "mean_error", "max_error"):
        assert trials[name].to_numpy() == pytest.approx(0.5 / deviation, rel=0.1)
    assert trials["std_error"].max() < 1e-12
    assert not {"method", "solver", "epsilon", "solve_seconds"} & set(trials)


@pytest.mark.usefixtures("no_reports")
def test_an_approximator_meets_the_noise(command):
    command(f"{RUN} approximator._target_=methods.at_origin noise=0.1 trials=100 test_points=3")
    errors = load_results("out")["absolute_error"]
    assert np.sqrt(np.mean(errors**2)) == pytest.approx(0.1, rel=0.2)


@pytest.mark.usefixtures("no_reports")
def test_a_faulty_approximator_fails_its_trial(command, tmp_path):
    causes = {
        "greedy": "9 model runs, which is over its budget of n_samples=8",
        "hides_it": "over its budget",
        "hides_its_only_call": "over its budget",
        "returns_the_model": "the predictor ran the model",
        "returns_nothing": "methods.returns_nothing returned a NoneType",
        "predicts_nan": "methods.predicts_nan has a predictor with bad values",
        "predicts_a_scalar": "methods.predicts_a_scalar has a predictor with bad values",
    }
    targets = ",".join(f"methods.{name}" for name in causes)
    printed = command(f"{RUN} -m approximator._target_={targets} trials=1 backend=local n_jobs=1", status=1)
    assert counts(printed) == (0, 0, len(causes))
    failures = json.loads((tmp_path / "out/convergence/failures.json").read_text())
    for cause, failure in zip(causes.values(), failures, strict=True):
        assert cause in failure["cause"]


@pytest.mark.usefixtures("no_reports")
def test_a_wrong_signature_is_refused_before_the_run(command, tmp_path):
    printed = command(f"{RUN} approximator._target_=methods.two_arguments", status=2)
    assert "methods.two_arguments" in printed
    assert "def approximator(model, inputs, n_samples, rng)" in printed
    assert not (tmp_path / "out").exists()


@pytest.mark.usefixtures("no_reports")
def test_a_faulty_model_is_named_and_a_right_one_is_shown(command):
    assert "`def model(points)`" in command(f"{RUN} model._target_=methods.two_arguments", status=2)
    printed = command(f"{RUN} model._target_=methods.by_rows backend=local n_jobs=1", status=1)
    assert "model methods.by_rows returned bad values" in printed
    assert "points[:, 0]" in printed


@pytest.mark.usefixtures("no_reports")
def test_a_transition_refuses_an_approximator(command):
    assert "use experiment=convergence" in command("run approximator=kriging", status=2)


@pytest.mark.slow
def test_all_kinds_of_rival_share_one_table_and_one_check(command, tmp_path):
    study = """
        experiment: convergence
        model: {_target_: methods.plane}
        dimension: 2
        degree: 3
        n_samples: 9
        trials: 2
        test_points: 50
        cases:
          - {label: CSA, method: csa}
          - {label: Kriging, approximator: kriging}
          - {label: Surrogate, approximator: surrogate}
          - {label: Regressor, method: mc, approximator: {_target_: sklearn.linear_model.LinearRegression}}
          - {label: Own, approximator: {_target_: methods.linear}}
        """
    write(tmp_path, {"study.yaml": study})
    command("run study.yaml backend=debug output=out plot=false")
    summary = load_results("out", table="summary").set_index("label")
    assert summary["method"].fillna("").tolist() == ["csa", "lhs", "", "mc", ""]
    assert summary["approximator"].tolist()[:3] == ["pce", "kriging", "surrogate"]
    assert (summary["trials"] == 2).all()
    assert (summary["median"] < 0.01).all()
    assert summary.loc[["Regressor", "Own"], "median"].max() < 1e-12
    command("check out backend=debug")


@pytest.mark.usefixtures("no_reports")
def test_keys_that_an_approximator_ignores_make_no_second_case(command):
    printed = command(f"{RUN} -m approximator._target_=methods.linear solver=homotopy,omp method=mc,csa")
    assert counts(printed) == (2, 0, 0)


@pytest.mark.usefixtures("no_reports")
def test_a_poor_fit_by_the_surrogate_is_no_unconverged_solve(command):
    model = "model=genz model.family=discontinuous model.dimension=4"
    keys = "n_samples=12 trials=1 test_points=200 backend=debug plot=false output=out"
    printed = command(f"run experiment=convergence {model} approximator=surrogate {keys}")
    assert load_results("out")["error"].item() > 0.3
    assert "1 of 1 solves unconverged" not in printed
