import numpy as np
import pytest
from csa_experiments.trials import built_in_metrics
from csa_experiments.trials.built_in_metrics import declare


@pytest.fixture(autouse=True)
def declarations_are_undone(monkeypatch):
    monkeypatch.setitem(built_in_metrics.METRICS, "convergence", list(built_in_metrics.METRICS["convergence"]))


@pytest.mark.parametrize(
    ("name", "kind", "fields", "message"),
    [
        ("new", "convergance", {}, "kind of trial"),
        ("new", "convergence", {"better": "low"}, "direction"),
        ("new", "convergence", {"check": "relativ"}, "role"),
        ("new", "convergence", {"summary": {"median": "median"}}, "summary's columns"),
        ("error", "convergence", {}, "has the name error"),
    ],
)
def test_a_faulty_declaration_is_refused(name, kind, fields, message):
    with pytest.raises(ValueError, match=message):
        declare(name, kind, **fields)


def test_a_nan_fails_its_trial_by_the_columns_name(command):
    declare("undefined", "convergence", compute=lambda trial: np.float64("nan"))
    run = "run experiment=convergence model=ishigami degree=2 n_samples=5 trials=1 test_points=9 backend=debug"
    with pytest.raises(RuntimeError) as raised:
        command(f"{run} plot=false")
    assert str(raised.value.__cause__).endswith("NaN or infinity, in undefined")
