import re
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from csa_experiments import Results, run
from csa_experiments.execution.backends import Pools
from scipy import stats

import csa

SMALL = {"degree": 4, "trials": 2, "test_points": 20, "plot": False, "backend": "debug", "output": "out"}
DIFFUSION = SMALL | {"experiment": "diffusion", "n_samples": [6, 9]}


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def without_workers(monkeypatch):
    local = Pools.local
    monkeypatch.setattr(Pools, "local", lambda self, options: local(self, replace(options, backend={"name": "debug"})))


def files():
    return {path: (path.stat().st_mtime_ns, path.is_file() and path.read_bytes()) for path in Path().rglob("*")}


@pytest.mark.slow
@pytest.mark.filterwarnings("error::UserWarning")
def test_the_arrays_are_those_that_the_solver_had_even_after_it_is_redefined(tmp_path_factory):
    seen = tmp_path_factory.mktemp("seen")
    names = {"__name__": "__main__", "np": np, "SEEN": seen, "GAIN": 1.0}
    text = """def spy(matrix, y, tolerance, design):
        found = GAIN * np.linalg.lstsq(matrix, y)[0] + 1e-3 * np.random.random()
        if not (SEEN / f"{len(y)}.npz").exists():
            np.savez(SEEN / f"{len(y)}.npz", matrix=matrix, y=y, coefficients=found, points=design.points)
        return found"""
    exec(text, names)
    results = run(DIFFUSION, solver=names["spy"], noise=0.1, only_trial=1)
    names["GAIN"] = 2.0
    run(DIFFUSION, solver=names["spy"], noise=0.1, only_trial=1)
    before = files()
    trial = results.rerun(n_samples=9)
    assert files() == before
    for name, array in np.load(seen / "9.npz").items():
        assert np.array_equal(array, trial.design.points if name == "points" else getattr(trial, name))
    with pytest.raises(ValueError, match="took spy from a notebook"):
        Results("out").rerun(n_samples=9)


@pytest.mark.parametrize("method", ["csa", "lhs"])
def test_solved_and_inferred_cells_of_a_transition_plot(without_workers, method):
    results = run(SMALL, experiment="transition", degree=6, grid=6, audit=0, method=method)
    rows = results.trials.query("trial == 1")
    basis = csa.Basis([stats.uniform(-1, 2)] * 2, degree=6)
    for _, row in rows.groupby(["inferred", "success"]).nth([0, -1]).iterrows():
        cell = results.rerun(trial=1, n_samples=row["n_samples"], sparsity=row["sparsity"])
        truth = cell.true_coefficients
        assert np.count_nonzero(truth) == row["sparsity"]
        assert np.allclose(cell.matrix, cell.design.matrix(basis))
        assert np.array_equal(cell.y, cell.matrix @ truth)
        error = np.linalg.norm(cell.coefficients - truth) / np.linalg.norm(truth)
        assert (error < 0.01) == row["success"]
        assert row["inferred"] or error == pytest.approx(row["error"], rel=1e-12)


def test_a_selection_asks_for_the_model_and_not_for_its_dimension():
    study = SMALL | {"experiment": "convergence", "degree": 2, "n_samples": 6}
    with pytest.raises(ValueError, match=re.escape("also give model ('ishigami', 'borehole')")):
        run(study, sweep={"model": ["ishigami", "borehole"]}).rerun(trial=0)


def test_a_selection_must_leave_one_row():
    results = run(DIFFUSION, sweep={"method": ["mc", "csa"]})
    for selection, message in [
        ({"trial": 1}, "4 trials match trial=1; also give method ('mc', 'csa'); n_samples (6, 9)"),
        ({"method": "mc", "n_samples": 7}, "with method='mc', n_samples is one of 6, 9"),
        ({"metod": "mc"}, "did you mean method?"),
        ({"trial": [0, 1]}, "trial takes one value"),
    ]:
        with pytest.raises(ValueError, match=re.escape(message)):
            results.rerun(**selection)
    with pytest.raises(ValueError, match="makes no fit"):
        run(SMALL, experiment="gramian", degree=2, output="theory").rerun(degree=2)


def test_changed_code_is_a_warning_or_an_error(without_workers, tmp_path, monkeypatch):
    code = "import numpy as np\ndef model(points, file):\n    return np.loadtxt(file) * np.exp(points[:, 0])\n"
    Path("rerun_model.py").write_text(code)
    Path("gain.txt").write_text("3")
    run(DIFFUSION, model={"_target_": "rerun_model.model", "file": tmp_path / "gain.txt"})
    monkeypatch.chdir("out")
    trial = Results(".").rerun(trial=0, n_samples=6)
    assert np.allclose(trial.y, trial.design.weigh(3 * np.exp(trial.design.points[:, 0])))

    (tmp_path / "rerun_model.py").write_text(code + "UNUSED = 1")
    with pytest.warns(UserWarning, match=r"code has changed \(rerun_model.model\); its row of the table is the same"):
        assert np.array_equal(Results(".").rerun(trial=0, n_samples=6).y, trial.y)
    (tmp_path / "rerun_model.py").write_text(code.replace("np.exp", "np.sin"))
    with pytest.raises(ValueError, match=r"cannot be repeated.*code has changed \(rerun_model.model\)"):
        Results(".").rerun(trial=0, n_samples=6)


def test_a_metric_that_the_check_ignores_may_differ_in_a_rerun():
    def clock(coefficients):
        return time.perf_counter()

    results = run(DIFFUSION, metrics={"clock": {"_target_": clock, "check": "ignored"}})
    assert results.rerun(trial=0, n_samples=6).matrix.shape == (6, 15)


def test_results_that_lie_beside_the_users_study_file_find_its_modules(without_workers):
    Path("project").mkdir()
    Path("project/beside.py").write_text("def model(points):\n    return points[:, 0] ** 2\n")
    Path("project/study.yaml").write_text("model: {_target_: beside.model}")
    with pytest.warns(UserWarning, match="is yours"):
        results = run("project/study.yaml", **DIFFUSION | {"output": "project"})
    trial = results.rerun(trial=0, n_samples=6)
    assert np.allclose(trial.y, trial.design.weigh(trial.design.points[:, 0] ** 2))
