import os
import random
import re
import signal
import subprocess
import sys
import warnings
from pathlib import Path

import csa_experiments
import hydra
import matplotlib
import numpy as np
import pytest
from csa_experiments import Results, TrialsFailedError, assert_unchanged, reproduce, run
from helpers import ROOT
from hydra.core.config_store import ConfigStore
from hydra.core.global_hydra import GlobalHydra
from hydra.core.utils import JobRuntime
from omegaconf import OmegaConf
from omegaconf.basecontainer import BaseContainer

SMALL = {"experiment": "diffusion", "degree": 4, "n_samples": 8, "trials": 3, "test_points": 20, "plot": False}
HERE = SMALL | {"backend": "debug", "output": "out"}
CELL = """
import numpy as np
SHRINK = 1.0
def solver(matrix, y, tolerance):
    return SHRINK * np.linalg.lstsq(matrix, y)[0]
def sampler(basis, n_samples, rng):
    return basis.quantiles(rng.random((n_samples, 2)))
"""


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def cell(text=CELL):
    names = {"__name__": "__main__"}
    exec(text, names)
    return names


def counts(capsys):
    return tuple(map(int, re.search(r"(\d+) computed, (\d+) reused", capsys.readouterr().err).groups()))


def test_the_public_names_are_the_deliberate_ones():
    public = ["Results", "TrialArrays", "TrialsFailedError", "assert_unchanged", "load_results", "reproduce", "run"]
    assert sorted(csa_experiments.__all__) == dir(csa_experiments) == public
    assert all(getattr(csa_experiments, name).__name__ == name for name in public)
    members = [name for name in dir(Results) if not name.startswith("_")]
    assert members == [
        "comparison",
        "plot",
        "ranking",
        "rerun",
        "runs_to_target",
        "styles",
        "summary",
        "trials",
        "verdicts",
    ]


def test_the_runs_to_a_target_are_a_table_too():
    assert run(HERE).runs_to_target.empty
    assert run(HERE, target_error=1e3).runs_to_target[["runs", "target_error"]].to_numpy().tolist() == [[8, 1e3]]


def test_a_refusal_points_to_what_was_meant():
    with pytest.raises(ValueError, match=r"unknown method 'weighted' \(did you mean solver=weighted\?\)"):
        run(HERE, method="weighted")
    with pytest.raises(ValueError, match=r"target_error takes one value$"):  # It cannot be swept.
        run(HERE, target_error=[0.1, 0.01])
    run(HERE)
    with pytest.raises(ValueError, match=r"did you mean out\?"):
        Results("out/diffusion")


def test_a_dict_a_file_and_the_command_give_the_same_trials(command):
    Path("study.yaml").write_text(OmegaConf.to_yaml(HERE | {"sweep": {"method": ["mc", "csa"]}}))
    command("run study.yaml trials=2 output=command")
    expected = csa_experiments.load_results("command")["error"]
    assert run("study.yaml", trials=2).trials["error"].equals(expected)
    assert run(HERE, trials=2, sweep={"method": ["mc", "csa"]}, output=Path("dict")).trials["error"].equals(expected)
    command("check dict backend=debug")


def test_a_function_is_reused_until_it_changes_and_changes_no_other_case(capsys):
    def study(names):
        return HERE | {"cases": [{}, {"solver": names["solver"]}, {"method": names["sampler"]}]}

    first = run(study(cell()))
    assert counts(capsys) == (9, 0)
    run(study(cell("\n\n" + CELL)))
    assert counts(capsys) == (0, 9)

    names = cell()
    names["SHRINK"] = 0.0
    changed = run(study(names))
    assert counts(capsys) == (3, 6)
    assert list(changed.trials["error"] == first.trials["error"]) == [True] * 3 + [False] * 3 + [True] * 3

    assert run(study(cell())).trials["error"].equals(first.trials["error"])  # Both versions are stored by now.
    assert counts(capsys) == (0, 9)
    run(study(cell(CELL.replace("rng.random(", "0.5 * rng.random("))))
    assert counts(capsys) == (3, 6)


def test_a_module_that_a_function_calls_is_followed(capsys, monkeypatch, tmp_path):
    monkeypatch.syspath_prepend(tmp_path)
    text = "def model(points):\n    import api_physics\n    return api_physics.GAIN * np.exp(points[:, 0])"
    errors = []
    for gain in (1, 10):
        Path("api_physics.py").write_text(f"GAIN = {gain}")
        errors.append(run(HERE, model=cell(CELL + text)["model"]).trials["error"].to_numpy())
        assert counts(capsys) == (3, 0)
    assert errors[1] == pytest.approx(10 * errors[0])


@pytest.mark.slow
@pytest.mark.parametrize("backend", ["local", pytest.param("dask", marks=pytest.mark.slow)])
def test_a_script_without_a_main_guard_runs_in_workers_and_reuses_its_trials(backend):
    Path("script.py").write_text(f"""{CELL}
import os, csa_experiments
GENERATOR = np.random.default_rng(0)
class Model:
    def __call__(self, points):
        return np.exp(points.sum(axis=1))
study = {SMALL} | dict(
    experiment="convergence", trials=6, model=Model(), solver=solver, backend="{backend}", n_jobs=2,
    method=lambda basis, n_samples, rng: basis.quantiles(GENERATOR.random((n_samples, 2))),
    metrics=dict(process=lambda design: os.getpid()),
)
trials = csa_experiments.run(study).trials
print(os.getpid() in set(trials["process"]), trials["error"].nunique())
""")
    first, second = (subprocess.run([sys.executable, "script.py"], capture_output=True, text=True) for _ in range(2))
    assert first.stdout.split()[:2] == ["False", "6"], first.stderr
    assert "0 computed, 6 reused" in second.stderr


@pytest.mark.slow
def test_a_folder_with_a_notebooks_function_says_that_it_cannot_be_rerun(command):
    names = cell()
    study = HERE | {"sweep": {"solver": ["homotopy", names["solver"]]}}
    results = run(study)
    assert "cannot be rerun from this file" in Path("out/study.yaml").read_text()
    for line in ("run out", "run out/study.yaml", "check out"):
        assert "cannot be rerun" in command(line, status=2)
    with pytest.raises(ValueError, match="took solver from a notebook"):
        run("out")
    command("report out")
    assert Results("out").trials.equals(results.trials)

    assert_unchanged(results, study=study)
    names["SHRINK"] = 0.5
    with pytest.raises(AssertionError, match="error"):
        assert_unchanged("out", study=study)


def test_failed_trials_raise_and_keep_the_others():
    def solver(matrix, y, tolerance):
        if len(y) == 9:
            raise ArithmeticError("nine")
        return np.zeros(matrix.shape[1])

    with pytest.raises(TrialsFailedError, match=r"3 trial\(s\) failed.*ArithmeticError: nine") as caught:
        run(SMALL, solver=solver, n_samples=[8, 9], n_jobs=1)
    assert list(caught.value.results.trials["n_samples"]) == [8, 8, 8]
    assert [each["unit"]["n_samples"] for each in caught.value.failures] == [9, 9, 9]


@pytest.mark.parametrize(
    ("study", "keys", "message"),
    [
        ("absent.yaml", {}, "no study file or result folder absent.yaml"),
        ([HERE], {}, "not a list"),
        (HERE, {"trails": 2}, "did you mean trials"),
        (HERE, {"method": ["mc", "csa"]}, "sweep"),
        (HERE, {"solver": lambda matrix: 0}, "matrix, y, tolerance"),
        (HERE, {"solver": object()}, "must give a function"),
    ],
)
def test_a_faulty_study_is_a_value_error_and_writes_nothing(study, keys, message):
    with pytest.raises(ValueError, match=message):
        run(study, **keys)
    assert os.listdir() == []


def test_quiet_prints_nothing_and_a_dry_run_only_prints(capsys):
    assert run(HERE, dry_run=True) is None
    assert "3 to compute" in capsys.readouterr().err
    assert os.listdir() == []
    run(HERE, quiet=True)
    assert capsys.readouterr() == ("", "")


def global_state():
    return {
        "hydra": (GlobalHydra.instance().hydra, hydra.version.getbase(), JobRuntime().get("name")),
        "configs": sorted(ConfigStore.instance().repo),
        "resolvers": dict(BaseContainer._resolvers),
        "matplotlib": dict(dict.items(matplotlib.rcParams)),
        "process": (os.getcwd(), list(sys.path), list(sys.meta_path), dict(os.environ), sys.modules["__main__"]),
        "warnings": (list(warnings.filters), warnings.showwarning),
        "signals": [signal.getsignal(each) for each in (signal.SIGINT, signal.SIGTERM)],
        "random": (random.getstate(), repr(np.random.get_state(legacy=False))),  # noqa: NPY002
    }


@pytest.mark.slow
def test_nothing_global_stays_changed(monkeypatch):
    monkeypatch.setitem(BaseContainer._resolvers, "now", lambda *arguments: "theirs")
    study = HERE | {"solver": cell()["solver"], "plot": True}
    with hydra.initialize(config_path=None, job_name="theirs", version_base="1.2"):
        before = global_state()
        run(study).plot(width=3.3, style="ggplot")
        assert_unchanged("out", study=study)
        with pytest.raises(ValueError, match="nonsense"):
            run(study, method="nonsense")
        assert global_state() == before


@pytest.mark.slow
def test_reproduce_takes_a_challenger(capsys):
    keys = {"profile": "ci", "only_figure": "figure_06", "trials": 2, "backend": "debug", "plot": False}
    results = reproduce(**keys, challenger={"solver": cell()["solver"]})
    assert results.path == Path("outputs/ci").absolute()
    assert set(results.trials["method"]) >= {"mc", "csa"}
    assert len(results.comparison)
    assert len(results.plot().axes) >= 2
    manifest = Path("outputs/ci/csa-results.json").read_text()
    capsys.readouterr()
    reproduce(**keys, challenger={"solver": cell()["solver"]})
    assert set(re.findall(r"(\d+) computed", capsys.readouterr().err)) == {"0"}
    assert Path("outputs/ci/csa-results.json").read_text() == manifest


@pytest.mark.slow
def test_the_manuals_example_runs():
    names = cell("".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs/notebooks.md").read_text("utf-8"), re.S)))
    assert np.abs(names["residual"]).max() < 1e-3 * np.abs(names["trial"].y).max()
    assert set(names["results"].ranking["solver"]) == {"homotopy", "ridge"}
    assert Path("errors.pdf").exists()
