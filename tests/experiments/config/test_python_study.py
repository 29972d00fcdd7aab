import functools
import importlib
import sys
import threading
import warnings
from pathlib import Path

import numpy as np
import pytest
from csa_experiments.config.python_study import PythonObjects, request_from_dict, with_keywords
from csa_experiments.config.study import Request
from csa_experiments.execution import progress
from csa_experiments.execution.backends import open_pools
from csa_experiments.pipeline.planner import planner_for
from csa_experiments.trials.problem import basis_of, model_of
from csa_experiments.trials.solvers import solver_of
from scipy import stats
from sklearn.linear_model import Lasso, LassoLarsCV

import csa

BASE = {"experiment": "diffusion", "degree": 2, "n_samples": 4, "backend": "debug"}


def planned(study, look=lambda settings: settings, **keywords):
    found = PythonObjects()
    request = with_keywords(request_from_dict(BASE | study, Request([]), found), keywords, found)
    with found.in_use(), open_pools(()) as pools, planner_for(request, pools) as planner:
        return [look(each.case.settings) for each in planner.resolve(planner.points())]


def make_solver(penalty):
    def solve(matrix, y, tolerance, gain=1):
        return gain * penalty

    return solve


def test_each_kind_of_object_gets_a_name_of_its_own_and_is_built_as_it_was():
    class Doubler:
        def __call__(self, matrix, y, tolerance):
            return 2

    solvers = [
        make_solver(0.1),
        make_solver(0.2),
        functools.partial(make_solver(0.1), gain=3),
        {"_target_": make_solver(0.1), "gain": 4, "name": "mine"},
        lambda matrix, y, tolerance: 5,
        lambda *arguments: 6,
        Doubler(),
        Doubler,
        Doubler().__call__,
    ]
    study = {"sweep": {"solver": solvers}}
    assert planned(study, lambda settings: settings["solver"]["name"]) == [
        *("solve(penalty=0.1)", "solve(penalty=0.2)", "solve(penalty=0.1)", "mine", "lambda", "lambda 2"),
        *("Doubler", "Doubler 2", "__call__"),
    ]
    answers = planned(study, lambda settings: solver_of(settings)[0](None, None, 0))
    assert answers == pytest.approx([0.1, 0.2, 0.3, 0.4, 5, 6, 2, 2, 2])


def test_estimators_may_be_instances_or_classes_and_take_further_keys():
    study = {"cases": [{"solver": Lasso(alpha=0.5)}, {"solver": LassoLarsCV}, {"solver": Lasso(), "+solver.alpha": 3}]}
    built = planned(study, lambda settings: repr(solver_of(settings)[0]))
    assert built == ["Lasso(alpha=0.5)", "LassoLarsCV()", "Lasso(alpha=3)"]


def test_arguments_may_be_arrays_functions_and_paths():
    def model(points, weights, link, file):
        return link(points @ weights), file

    node = {"_target_": model, "weights": np.array([1.0, 2.0]), "link": np.negative, "file": Path("${a}.txt")}
    assert planned({}, lambda settings: model_of(settings)(np.ones(2)), model=node) == [(-3, "${a}.txt")]


def test_scipy_distributions_are_the_inputs():
    def means(settings):
        return [each.mean() for each in basis_of(settings).inputs.values()]

    laws = [stats.beta(2, b=6), [stats.norm(3), stats.expon()], {"_target_": stats.norm, "loc": 7}]
    assert planned({"sweep": {"distribution": laws}}, means) == [[0.25, 0.25], [3, 1], [7, 7]]


def test_importable_code_is_an_ordinary_target_and_numpy_values_are_numbers():
    study = {"index_set": csa.hyperbolic_cross, "sweep": {"degree": np.arange(2, 4)}, "noise": np.float64(0.5)}
    first, second = planned(study, seed=np.int64(3))
    assert first["index_set"]["_target_"].startswith("csa.")
    assert [first["degree"], second["degree"], first["noise"], first["seed"]] == [2, 3, 0.5, 3]


def test_keywords_overrule_the_cases():
    study = {"cases": [{"method": "mc", "degree": 3}, {"method": "csa"}]}
    assert [each["degree"] for each in planned(study, degree=5)] == [5, 5]


@pytest.mark.parametrize("key", ["größe", "1", "true", "a'b", ""])
def test_a_keyword_keeps_keys_that_a_command_line_cannot_spell(key):
    node = {"_target_": lambda points, table: table, "table": {key: 1}}
    assert planned({}, lambda settings: model_of(settings)(None), model=node) == [{key: 1}]


@pytest.mark.parametrize("quiet", [False, True])
def test_slow_planning_shows_a_bar_unless_it_is_quiet(quiet, capsys, monkeypatch):
    monkeypatch.setattr(progress, "_DELAY_SECONDS", 0)
    with progress.hidden(quiet):
        planned({})
    assert ("planning" in capsys.readouterr().err) != quiet


def test_what_cannot_be_used_is_refused_by_its_key():
    lock = threading.Lock()
    with pytest.raises(ValueError, match="solver: lambda cannot be sent to a worker .*lock"):
        planned({"solver": lambda matrix, y, tolerance: lock})
    with pytest.raises(ValueError, match="trials cannot be a builtin_function"):
        planned({"trials": len})
    with pytest.raises(ValueError, match="keys of a study are text"):
        planned({1: 2})


def warnings_after(edit, source, folder, monkeypatch):
    """What planning says once a notebook has run `edit` on a module with this source."""
    (folder / "constants.py").write_text(f"{source}\ndef model(points):\n    return points[:, 0]")
    monkeypatch.syspath_prepend(folder)
    module = importlib.import_module("constants")
    try:
        exec(edit, vars(module))
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            PythonObjects().to_config({"model": module.model})
    finally:
        del sys.modules["constants"]
    return [str(each.message).partition(" from its file")[0] for each in caught]


@pytest.mark.parametrize(
    ("source", "edit", "here", "written"),
    [
        ("K = -0.5", "K = 0.5", "0.5", "-0.5"),
        ("K: float = 1.0", "K = 2.0", "2.0", "1.0"),
        ("J = K = 1", "K = 2", "2", "1"),
        ("I, (J, *K) = 1, (2, 3)", "K = [4]", "[4]", "[3]"),
        ("K = (1, -2)", "K = (1, 2)", "(1, 2)", "(1, -2)"),
        ("K = [1]", "K.append(2)", "[1, 2]", "[1]"),
        ("K = {'a': 1}\ndef f(): return K.get('a')", "K['a'] = 2", "{'a': 2}", "{'a': 1}"),
        ("J = 4\nK = 1 / J", "K = 1", "1", "0.25"),
        ("K = 1\ndef f():\n    K = 3", "K = 2", "2", "1"),
    ],
)
def test_a_constant_is_known_however_it_is_written(tmp_path, monkeypatch, source, edit, here, written):
    assert not warnings_after("", source, tmp_path, monkeypatch)
    expected = f"constants.K is {here} here, but workers read {written}"
    assert warnings_after(edit, source, tmp_path, monkeypatch) == [expected]


@pytest.mark.parametrize(
    "source",
    [
        "K = 1\nK += 1\nJ = 2 * K",
        "K = None\nimport math as K",
        "K = 0\ndef f():\n    global K\n    K += 1\nf()",
        "K = {}\ndef f(): K[1] = 2\nf()",
        "K = {'a': []}\nK['a'].append(1)",
        "K = lambda: 1",
        "K = float('nan')\nJ = 1e999 - 1e999\nI: int",
    ],
)
def test_what_a_module_changes_itself_is_no_constant(tmp_path, monkeypatch, source):
    assert not warnings_after("", source, tmp_path, monkeypatch)


def test_a_constant_that_workers_would_not_see_is_a_warning(tmp_path, monkeypatch):
    (tmp_path / "reassigned.py").write_text("GAIN = 1\ndef model(points):\n    return GAIN * points[:, 0]")
    monkeypatch.syspath_prepend(tmp_path)
    module = importlib.import_module("reassigned")
    module.GAIN = 2
    for model in (module.model, lambda points: module.model(points)):
        with pytest.warns(UserWarning, match="reassigned.GAIN is 2 here, but workers read 1"):
            planned({"model": model})
