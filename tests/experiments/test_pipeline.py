import getpass
import json
import shlex
import shutil
import socket
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.analysis.boundary import donoho_tanner, half_success_line
from helpers import DATA, ROOT, assert_same, counts, documented_commands

SMALL = "degree=6 trials=3 grid=4 plot=false"
TRANSITION = f"run {SMALL} backend=debug"
DIFFUSION = "run experiment=diffusion degree=6 trials=3 n_samples=[8,16] test_points=50 backend=debug plot=false"


@pytest.mark.slow
def test_results_depend_neither_on_workers_nor_on_other_cases(command):
    sweep = f"run -m experiment=transition,diffusion {SMALL} n_samples=[8,16] test_points=50"
    command(f"{sweep} method=induced,mc,csa n_jobs=2 output=many")
    command(f"{sweep} method=csa n_jobs=1 output=one")
    for experiment in ("transition", "diffusion"):
        many = load_results("many", experiment).query("method == 'csa'").reset_index(drop=True)
        assert_same(many, load_results("one", experiment))


def test_seeds_and_trials_differ(command):
    command(f"{DIFFUSION} -m seed=0,1 output=out")
    assert load_results("out")["error"].nunique() == 12


def test_unconverged_solves_are_counted_not_dropped(command):
    assert "6 of 6 solves unconverged" in command(f"{DIFFUSION} solver.max_steps=2 output=out")
    assert load_results("out", table="summary")[["trials", "unconverged"]].to_numpy().tolist() == [[3, 3]] * 2


def test_summary_has_the_quartiles_of_the_trials(command):
    command(f"{DIFFUSION} output=out")
    errors = load_results("out").query("n_samples == 16")["error"]
    row = load_results("out", table="summary").iloc[-1]
    assert row[["q25", "median", "q75"]].tolist() == pytest.approx(np.percentile(errors, [25, 50, 75]))


@pytest.mark.slow
def test_sweep_keys_become_columns(command, tmp_path):
    command(f"{DIFFUSION} -m sigma=0.5,1 epsilon=0,cv solver=homotopy,lars plot=true output='a b,=é'")
    table = load_results("a b,=é", table="summary")
    assert len(table[["sigma", "epsilon", "solver"]].drop_duplicates()) == 8
    assert (tmp_path / "a b,=é/diffusion/plot.png").stat().st_size > 10_000


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("run trails=3", "did you mean trials"),
        ("run +trails=3", "did you mean trials"),
        ("run solver.rtoll=3", "rtol, max_steps"),
        ("run distribution=cauchy", "exponential"),
        ("reproduce profile=huge", "ci, paper, quick"),
        ("run trials=-1", "at least 1"),
        ("run trials=many", "many"),
        ("run n_jobs=0", "n_jobs"),
        ("run epsilon=tiny", "cv or noise"),
        ("run strategy=jog", "walk, exhaustive"),
        ("run experiment=diffusion n_samples=[5,-5]", "n_samples"),
        ("run experiment=diffusion sigma=-1", "sigma"),
        ("run experiment=diffusion dimension=20 degree=30", "4.7e+13 terms"),
        ("run dimension=20 degree=7", "memory"),
        ("run distribution=exponential method=asymptotic", "choose from mc, csa, induced"),
        ("run distribution=freud distribution.alpha=1", "> 1"),
        ("run solver=highs epsilon=0.1", "only tolerance=0"),
        ("run experiment=diffusion model._target_=nowhere.f", "cannot import"),
        ("run experiment=diffusion model._target_=shlex.spilt", "shlex.py has no 'spilt'"),
        ("run method=mc,csa", "run -m"),
        ("run -m n_jobs=1,2", "cannot be swept"),
        ("run -m degree=interval(1,2)", "finite"),
        ("run trials", "key=value"),
        ("run --config-dir nowhere", "not a folder"),
        ("reproduce degree=3", "use `run`"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(command, tmp_path, line, message):
    assert message in command(line, status=2)
    assert not list(tmp_path.iterdir())


def test_folders_that_are_not_ours_are_left_alone(command, tmp_path):
    (tmp_path / "file").write_text("mine")
    assert "cannot write" in command(f"{TRANSITION} output=file/out", status=2)
    (tmp_path / "figures").mkdir()
    assert "not a result folder" in command(f"{TRANSITION} output=.", status=2)


def test_dry_run_counts_and_writes_nothing(command, tmp_path):
    printed = command(f"{DIFFUSION} -m method=mc,csa --dry-run")
    assert "12 trials in 2 cases: 0 stored, 12 to compute" in printed
    assert "GB" in printed
    assert not list(tmp_path.iterdir())


def test_provenance_names_no_user_host_or_path(command, tmp_path):
    command(f"{DIFFUSION} output={tmp_path}/out")
    provenance = json.loads((tmp_path / "out/diffusion/provenance.json").read_text())
    assert (provenance["format_version"], provenance["seeds"]) == (3, [0])
    assert provenance["runs"][0]["libraries"]["numpy"] == np.__version__
    text = "".join(path.read_text() for path in (tmp_path / "out").rglob("*.*") if path.suffix != ".parquet")
    for secret in (str(tmp_path), str(ROOT), f'"{socket.gethostname()}"', f"/{getpass.getuser()}/"):
        assert secret not in text


@pytest.mark.slow
def test_the_documented_example_of_own_pieces(command, tmp_path):
    shutil.copytree(ROOT / "docs/examples/own_pieces", tmp_path, dirs_exist_ok=True)
    ((_, *arguments),) = documented_commands("plugins.md", "own_pieces")
    assert counts(command(shlex.join([*arguments, "n_jobs=1"]))) == (48, 0, 0)
    errors = load_results("outputs/mine").groupby(["method", "solver"])["error"].median()
    assert errors["halton", "homotopy"] < errors["halton", "least_norm"]


@pytest.mark.slow
def test_the_documented_study_with_every_kind_of_plug_in(command, tmp_path):
    shutil.copytree(ROOT / "docs/examples/own_method", tmp_path, dirs_exist_ok=True)
    (_, *run), (_, *check) = documented_commands("plugins.md", "own_method")
    assert counts(command(shlex.join([*run, "trials=1", "backend=debug"]))) == (15, 0, 0)
    errors = load_results("outputs/mine").query("n_samples == 80").set_index("label")["tail_error"]
    assert len(errors) == 5
    assert errors.max() < 0.1
    command(shlex.join([*check, "backend=debug"]))


def test_format_version_1_opens():
    folder = DATA / "results_v1"
    assert load_results(folder).groupby("experiment").size().to_dict() == {
        "coherence": 3,
        "diffusion": 2,
        "gramian": 3,
        "transition": 4,
    }
    assert load_results(folder, "gramian", "summary")["norm"].tolist() == pytest.approx([1, 1, 1])


def test_a_newer_format_is_refused(command, tmp_path):
    (tmp_path / "csa-results.json").write_text('{"format_version": 4}')
    assert "upgrade" in command(f"{TRANSITION} output=.", status=2)


def test_help_imports_nothing_heavy():
    code = "import sys, csa_experiments.cli as c\ntry: c.main(['run', '--help'])\nfinally: print(*sys.modules)"
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "--multirun" in printed
    assert not {"numba", "matplotlib", "numpy", "hydra"} & set(printed)


def test_donoho_tanner_curve_and_half_line():
    tabulated = {0.1: 0.1894, 0.25: 0.2674, 0.5: 0.3857, 0.75: 0.5337, 0.9: 0.6782}  # By Monajemi.
    np.testing.assert_allclose(donoho_tanner(np.array(list(tabulated))), list(tabulated.values()), atol=1e-4)
    column = pd.DataFrame({"n_terms": 20, "n_samples": 10, "sparsity": [2, 4, 6], "success_rate": [1, 0.75, 0.25]})
    np.testing.assert_allclose(half_success_line(column), [[0.5], [0.5]])


@pytest.mark.slow
def test_targets_on_the_command_line_keep_their_full_names_and_no_foreign_arguments(command, tmp_path):
    for module in "first_law", "second_law":
        (tmp_path / f"{module}.py").write_text("from scipy import stats\ndef law():\n    return stats.norm()\n")
    command(
        "run -m experiment=gramian degree=1 backend=debug distribution._target_=first_law.law,second_law.law output=out"
    )
    assert list(load_results("out")["distribution"]) == ["first_law.law", "second_law.law"]
    command("run experiment=gramian degree=1 backend=debug plot=false output=out")
    assert not (tmp_path / "out/gramian/plot.png").exists()
    assert "takes one name" in command("run method=[mc,csa]", status=2)
