import pickle
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from scipy import stats
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks

import csa


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::csa.AccuracyWarning")
@parametrize_with_checks([csa.PCERegressor(degree=1)])
def test_scikit_learn_estimator_checks(estimator, check):
    check(estimator)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:poor fit")
def test_pipeline_and_grid_search():
    x = np.random.default_rng(0).random((24, 2))
    search = GridSearchCV(make_pipeline(StandardScaler(), csa.PCERegressor()), {"pceregressor__degree": [1, 2]}, cv=2)
    assert search.fit(x, x[:, 0] * x[:, 1]).best_params_ == {"pceregressor__degree": 2}


def test_data_frames_are_read_by_column_name():
    table = pd.DataFrame(np.random.default_rng(0).random((15, 3)), columns=["b", "other", "a"])
    regressor = csa.PCERegressor({"a": stats.uniform(), "b": stats.uniform(0, 2)}).fit(table, table["b"])
    assert regressor.pce_.mean == pytest.approx(1)
    for predict in regressor.predict, regressor.pce_:
        np.testing.assert_allclose(predict(table[["a", "b"]]), table["b"])
        with pytest.raises(ValueError, match="no column for a"):
            predict(table[["b", "other"]])
    with pytest.raises(ValueError, match="a = .* outside"):
        regressor.predict(table + 1)


def derived_distributions():
    """scipy builds these from local functions and classes. Each comes with its mean."""
    uniform = stats.Uniform(a=1, b=2)
    return [
        (2 * stats.log(uniform) + 1, 4 * np.log(2) - 1),
        (stats.log(uniform), 2 * np.log(2) - 1),
        (1 / uniform, np.log(2)),
        (uniform**2, 7 / 3),
        (-stats.make_distribution(stats.gamma)(a=3), -3),
    ]


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(stats, "Normal"), reason="needs scipy 1.15")
@pytest.mark.filterwarnings("ignore::csa.AccuracyWarning")
def test_a_regressor_on_derived_distributions_unpickles_in_a_new_process():
    inputs, means = zip(*derived_distributions(), strict=True)
    points = csa.sample(csa.Basis(inputs, 0), 12, "mc", rng=0).points
    regressor = csa.PCERegressor(inputs, degree=1).fit(points, points)
    code = (
        "import pickle, sys\n"
        "regressor, points = pickle.load(sys.stdin.buffer)\n"
        "print(*regressor.pce_.mean, *regressor.predict(points)[0], *regressor.fit(points, 2 * points).pce_.mean)"
    )
    printed = subprocess.check_output([sys.executable, "-c", code], input=pickle.dumps((regressor, points)))
    expected = [*means, *points[0], *(2 * np.array(means))]
    assert list(map(float, printed.split())) == pytest.approx(expected, rel=1e-6)


@pytest.mark.skipif(not hasattr(stats, "Binomial"), reason="needs scipy 1.16")
def test_a_regressor_on_a_derived_discrete_distribution_pickles():
    regressor = csa.PCERegressor({"n": stats.make_distribution(stats.poisson)(mu=3)})
    assert pickle.loads(pickle.dumps(regressor)).inputs["n"].pmf(2) == pytest.approx(4.5 * np.exp(-3))


def test_a_regressor_on_the_inputs_of_a_basis_keeps_their_correlation_when_pickled():
    basis = csa.Basis(csa.Correlated([stats.norm()] * 2, [[1, -0.7], [-0.7, 1]]), 1)
    regressor = pickle.loads(pickle.dumps(csa.PCERegressor(basis.inputs, degree=1)))
    points = csa.sample(basis, 12, "mc", rng=0).points
    assert regressor.fit(points, points.sum(axis=1)).pce_.variance == pytest.approx(0.6)
