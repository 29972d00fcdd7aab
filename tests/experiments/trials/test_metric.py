import numpy as np
import pytest
from csa_experiments import load_results
from helpers import counts, edit, write

COMMON = "degree=6 trials=3 test_points=100 plot=false output=out"
ACCURACY = f"run experiment=convergence model=ishigami n_samples=30 {COMMON}"
METRICS = """
    import numpy as np

    def rms(predictor, test_points, test_values, scale=1.0):
        test_values -= predictor(test_points)  # It may change what it is given.
        return scale * np.sqrt(np.mean(test_values**2))

    def misfit(predictor, model, design):
        return np.abs(predictor(design.points) - model(design.points)).max()

    def distance(coefficients, true_coefficients):
        return np.linalg.norm(coefficients - true_coefficients)

    def constant(coefficients):
        return coefficients[0]

    def nan(coefficients):
        return np.nan

    def vector(coefficients):
        return coefficients

    def unknown(residuals):
        return 0.0
    """


@pytest.fixture(autouse=True)
def metrics(tmp_path):
    write(tmp_path, {"own_metrics.py": METRICS})


def own(*names):
    return " ".join(f"metrics.{name}._target_=own_metrics.{name}" for name in names)


@pytest.mark.usefixtures("no_reports")
def test_own_metrics_agree_with_the_built_in_ones(command):
    command(f"{ACCURACY} backend=debug {own('rms', 'misfit', 'constant')} metrics.rms.scale=2")
    trials = load_results("out")
    np.testing.assert_allclose(trials["rms"], 2 * trials["absolute_error"])
    np.testing.assert_allclose(trials["constant"], trials["mean"])
    assert trials["misfit"].max() < 1e-9
    assert load_results("out", table="summary")["median_rms"].tolist() == pytest.approx([trials["rms"].median()])


@pytest.mark.usefixtures("no_reports")
def test_in_a_transition_every_cell_is_measured(command):
    command(f"run grid=4 backend=debug {COMMON} {own('distance', 'rms')}")
    trials = load_results("out")
    assert not trials["inferred"].any()
    np.testing.assert_allclose(trials["distance"], trials["absolute_error"])
    failed = trials[trials["distance"] > 0.01]
    assert (failed["rms"] / failed["distance"]).between(0.7, 1.3).all()  # The basis is orthonormal.


@pytest.mark.slow
def test_how_a_metric_is_shown_recomputes_nothing_and_decides_the_verdict(command, tmp_path):
    run = f"{ACCURACY} -m backend=debug trials=8 noise=0,100 {own('rms')} figure.y=rms reference.noise=0"
    command(run)
    assert "worse" in (tmp_path / "out/convergence/comparison.csv").read_text()
    assert counts(command(f"{run} metrics.rms.better=higher metrics.rms.label=Gain")) == (0, 16, 0)
    assert "better" in (tmp_path / "out/convergence/comparison.csv").read_text()


@pytest.mark.slow
@pytest.mark.parametrize("run", [ACCURACY, f"run grid=2 {COMMON}"])
def test_check_guards_an_own_metric(command, tmp_path, run):
    command(f"{run} n_jobs=1 {own('constant', 'rms')}")
    edit(tmp_path / "own_metrics.py", "return scale *", "return 1.001 * scale *")
    printed = command("check out n_jobs=1", status=1)
    assert "rms" in printed
    assert "constant" not in printed.replace("metrics.constant._target_=own_metrics.constant", "")


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (own("distance"), "only experiment=transition and compressible"),
        (own("unknown"), "own_metrics.unknown has the parameters (residuals)"),
        ("metrics.error._target_=own_metrics.rms", "a name of one word that no key or column has"),
        ("metrics.degree._target_=own_metrics.rms", "a name of one word that no key or column has"),
        ("metrics.rms=own_metrics.rms", "needs a _target_"),
        (f"{own('rms')} metrics.rms.better=less", "lower, higher"),
        (f"{own('rms')} metrics.rms.scal=2", "scal"),
    ],
)
@pytest.mark.usefixtures("no_reports")
def test_a_wrong_metric_is_refused_before_the_run(command, tmp_path, keys, message):
    assert message in command(f"{ACCURACY} backend=debug {keys}", status=2)
    assert not (tmp_path / "out").exists()


@pytest.mark.usefixtures("no_reports")
def test_a_bad_value_fails_the_trial_and_names_the_metric(command):
    run = f"{ACCURACY} trials=1 n_jobs=1"
    assert "own_metrics.nan returned nan" in command(f"{run} {own('nan')}", status=1)
    assert "own_metrics.vector returned an array of shape (84,)" in command(f"{run} {own('vector')}", status=1)


@pytest.mark.slow
def test_a_metric_that_differs_between_rivals_is_warned_of(command, tmp_path):
    cases = "cases: [{method: csa, metrics.rms.scale: 1}, {method: mc, metrics.rms.scale: 2}]"
    write(tmp_path, {"study.yaml": f"metrics: {{rms: {{_target_: own_metrics.rms}}}}\n{cases}"})
    line = f"{ACCURACY} backend=debug trials=1"
    assert "metrics.rms is defined differently" in command(f"{line} study.yaml")
    assert "defined differently" not in command(f"{line} -m method=csa,mc {own('rms')} metrics.rms.scale=1,2")


DRAWING = """
    import numpy as np

    RNG = np.random.default_rng()

    def of_module(design):
        return RNG.random()

    class OwnSeed:
        def __init__(self):
            self.rng = np.random.default_rng(3)

        def __call__(self, design):
            return self.rng.random()
"""


@pytest.mark.parametrize("keys", ["transition grid=1", "compressible", "sampling", "convergence test_points=5"])
def test_a_metric_keeps_its_own_seed_and_its_modules_generator_is_seeded(command, tmp_path, keys):
    write(tmp_path, {"drawing.py": DRAWING})
    metrics = "metrics.own._target_=drawing.OwnSeed metrics.shared._target_=drawing.of_module"
    run = f"run experiment={keys} degree=3 n_samples=3 trials=2 {metrics} backend=debug plot=false"
    for output in "ab":
        command(f"{run} output={output}")
    first, second = load_results("a"), load_results("b")
    assert first["own"].tolist() == [np.random.default_rng(3).random()] * 2
    assert first["shared"].tolist() == second["shared"].tolist()
    assert first["shared"].is_unique
