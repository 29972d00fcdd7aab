import pickle
import sys

import numpy as np
import pandas as pd
import pytest
from csa_experiments.trials.uqtestfuns_models import load_model, scipy_distribution
from scipy import stats

pytestmark = pytest.mark.usefixtures("no_reports")

uqtestfuns = pytest.importorskip("uqtestfuns")

PARAMETERS = {
    "beta": [2, 5, -1, 3],
    "exponential": [4],
    "gumbel": [3, 2],
    "logitnormal": [0.7, 0.4],
    "lognormal": [1, 0.3],
    "normal": [5, 2],
    "triangular": [1, 6, 2],
    "trunc-gumbel": [1013, 558, 500, 3000],
    "trunc-normal": [30, 8, 15, np.inf],
    "uniform": [-2, 7],
}


@pytest.mark.parametrize("family", PARAMETERS)
def test_each_family_has_the_packages_samples_quantiles_and_density(family):
    theirs = uqtestfuns.Marginal(family, PARAMETERS[family])
    ours = pickle.loads(pickle.dumps(scipy_distribution(theirs)))
    assert stats.kstest(theirs.get_sample(5000, rng=0), ours.cdf).pvalue > 0.001
    levels = np.linspace(0.01, 0.99, 9)
    np.testing.assert_allclose(ours.ppf(levels), theirs.icdf(levels), rtol=1e-9)
    np.testing.assert_allclose(ours.pdf(ours.ppf(levels)), theirs.pdf(ours.ppf(levels)), rtol=1e-9)


@pytest.mark.parametrize(
    ("name", "dimension"), [("Piston", None), ("Flood", None), ("Borehole", 8), ("Sulfur", None), ("SobolG", 5)]
)
def test_a_model_has_the_packages_inputs_and_values(name, dimension):
    theirs = uqtestfuns.create(name, dimension)
    points = theirs.prob_input.get_sample(2000, rng=1)
    model = load_model(name, dimension)
    np.testing.assert_array_equal(model(points), theirs(points))
    for column, distribution in zip(points.T, model.inputs.values(), strict=True):
        assert stats.kstest(column, distribution.cdf).pvalue > 1e-4


def test_a_normal_input_has_no_bounds():
    model = load_model("Oakley1D")
    far = model.inputs[next(iter(model.inputs))].std() * 12
    assert model(np.array([[far]])) == pytest.approx(5 + far + np.cos(far))


def test_a_study_converges_on_it(command):
    line = "model=uqtestfuns model.function=Piston degree=3 n_samples=[20,90] trials=2 test_points=300"
    command(f"run experiment=convergence {line} backend=debug plot=false output=out")
    summary = pd.read_csv("out/convergence/summary.csv")
    assert summary["dimension"].tolist() == [7, 7]
    assert summary["median"].iloc[1] < min(summary["median"].iloc[0], 1)  # A constant has an error of 1.


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ("model.function=piston", "did you mean Piston?"),
        ("model.function=Ackley", "dimension=4"),
        ("model.function=CoffeeCup", "outputs"),
        ("model.function=Piston dimension=3", "dimension"),
        ("", "function"),
    ],
)
def test_bad_choices_are_named(command, settings, message):
    assert message in command(f"run experiment=convergence model=uqtestfuns {settings} backend=debug", status=2)


def test_without_the_package_the_error_says_how_to_get_it(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "uqtestfuns", None)
    printed = command("run experiment=convergence model=uqtestfuns model.function=RobotArm backend=debug", status=2)
    assert "pip install 'uqtestfuns" in printed
