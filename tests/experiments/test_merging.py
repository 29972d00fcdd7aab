"""`merge` gives the folder that one run of all the cases would have given."""

import json
import re
import shutil
from pathlib import Path

import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.storage.folder import ResultFolder
from helpers import DATA, assert_same, counts, edit, write

RUN = "run -m experiment=diffusion degree=3 n_samples=8 test_points=50 trials=2 backend=debug plot=false"
MINE = f"{RUN} model._target_=mine.f"
MODEL = "import numpy as np\ndef f(z): return np.loadtxt('k.txt') * np.exp(z[:, 0])"


def contents(*folders):
    return {path: path.is_file() and path.read_bytes() for folder in folders for path in folder.rglob("*")}


@pytest.mark.slow
def test_the_merged_folder_reports_checks_and_resumes_like_one_run(command, drawn, tmp_path):
    write(tmp_path, {"mine.py": MODEL, "k.txt": "1"})
    command(f"{MINE} method=mc degree=2 output=a")  # An earlier case, which stays out of the tables.
    command(f"{MINE} method=mc trials=3 output=a")
    command(f"{MINE} method=mc,csa output=b")
    command(f"{MINE} method=csa only_trial=2 output=c")
    before = contents(tmp_path / "a", tmp_path / "b", tmp_path / "c")
    drawn("merge a b c output=deep/all")
    assert contents(tmp_path / "a", tmp_path / "b", tmp_path / "c") == before

    command(f"{MINE} method=mc,csa trials=3 output=whole")
    for table in "trials", "summary":
        assert_same(load_results("deep/all", table=table), load_results("whole", table=table))
    comparisons = [pd.read_csv(f"{name}/diffusion/comparison.csv") for name in ("deep/all", "whole")]
    assert_same(*comparisons)
    assert (tmp_path / "deep/all/diffusion/plot.png").exists()
    assert set(load_results("deep/all", cases="all")["degree"]) == {2, 3}
    command("check deep/all backend=debug")
    assert counts(command("run deep/all backend=debug plot=false")) == (0, 6, 0)
    assert_same(load_results("deep/all"), load_results("whole"))
    assert counts(command(f"{MINE} method=mc,csa trials=4 output=deep/all")) == (2, 6, 0)


@pytest.mark.slow
def test_only_the_cases_of_the_tables_are_rerun_and_labels_stay(command, tmp_path):
    command(f"{RUN} experiment=diffusion,gramian label=Old output=a")
    command(f"{RUN} method=mc label=MC output=a")
    write(tmp_path, {"s.yaml": "title: Mine\nfigures: {main: {panels: [[{y: error}]]}}"})
    command(f"{RUN} s.yaml method=lhs label=LHS output=b")
    command("merge a b output=c plot=false")
    merged = load_results("c")
    assert set(load_results("c", "diffusion")["label"]) == {"MC", "LHS"}
    assert set(merged["experiment"]) == {"diffusion", "gramian"}
    command("run c backend=debug plot=false")
    assert_same(load_results("c"), merged)


@pytest.mark.slow
@pytest.mark.parametrize(("file", "old", "new"), [("mine.py", "exp", "sin"), ("k.txt", "1", "2")])
def test_other_code_or_data_are_refused_even_in_other_cases(command, tmp_path, file, old, new):
    write(tmp_path, {"mine.py": MODEL, "k.txt": "1"})
    command(f"{MINE} method=mc trials=3 output=a")
    edit(tmp_path / file, old, new)
    command(f"{MINE} method=csa output=b")
    printed = command("merge a b output=c", status=2)
    assert f"changed ({file.replace('.py', '.f')})" in printed
    assert "method=mc trials=3 in a" in printed
    assert sorted(path.name for path in tmp_path.iterdir() if path.is_dir()) == ["a", "b"]

    command(f"{MINE} method=mc output=a")  # Its outdated trials are no obstacle, and do not come back.
    command("merge a b output=c plot=false")
    assert load_results("c")["model_probe"].nunique() == 1
    assert counts(command(f"{MINE} method=mc trials=3 output=c")) == (1, 2, 0)


@pytest.mark.slow
def test_trials_that_disagree_by_more_than_rounding_are_named(command):
    command(f"{RUN} output=a")
    shutil.copytree("a", "b")
    folder = ResultFolder("b")
    key = folder.cases("diffusion")[0].key
    trial = list(folder.store.trials("diffusion", key))[1]
    payload = json.loads(trial.payload)
    for factor, status in (1 + 1e-13, 0), (1.001, 2):
        payload["error"][0] *= factor
        folder.store.add("diffusion", key, trial._replace(payload=json.dumps(payload).encode()), {})
        printed = command(f"merge a b output=c{status} plot=false", status=status)
        assert ("1 trial(s) disagree between a and b:\n  n_samples=8,trial=1 of" in printed) == bool(status)


@pytest.mark.slow
@pytest.mark.parametrize("sample", ["results_v1", "results_v2"])
def test_older_formats_are_joined_with_their_like(command, tmp_path, sample):
    for name, dropped in ("a", "transition"), ("b", "diffusion"):
        shutil.copytree(DATA / sample, tmp_path / name, ignore=shutil.ignore_patterns(dropped))
    command(f"merge a b {DATA / sample} output=c plot=false")
    assert_same(load_results("c"), load_results(DATA / sample))
    assert ResultFolder("c").seed_rule() == 1
    if sample == "results_v1":  # It is older than the fixed test set, so its errors move, and so must the merged ones.
        moved = [re.findall("MOVED.*", command(f"check {name} backend=debug", 1)) for name in ("c", DATA / sample)]
        assert moved[0] == moved[1]
    else:
        command("check c backend=debug")
    command(f"{RUN} seed_rule=1 output=new")
    assert "different code" in command("merge a new output=d", status=2)


@pytest.mark.slow
def test_reproductions_are_joined(command, drawn):
    line = "reproduce profile=ci trials=1 backend=debug plot=false only_figure="
    command(f"{line}figure_01 output=a")
    command(f"{line}figure_06 output=b")
    drawn("merge a b output=c")
    figures = sorted(path.stem for path in Path("c/figures").glob("figure_*.png"))
    assert figures == ["figure_01", "figure_06", "figure_10"]  # The last two share a case.
    assert counts(command("run c backend=debug plot=false"))[0] == 0
    command(f"{RUN} experiment=gramian output=sweep")
    assert "comes from `reproduce`" in command("merge a sweep output=d", status=2)


def test_bad_requests_are_refused_and_change_nothing(command, tmp_path):
    command(f"{RUN} output=a")
    command(f"{RUN} seed_rule=1 output=old")
    shutil.copytree("a", "b")
    shutil.copytree("a", "baseline", ignore=shutil.ignore_patterns("pieces"))
    before = contents(tmp_path)
    refusals = {
        "a b": "output=DIR",
        "a output=c": "two or more",
        "a b output=a": "never changed",
        "a b output=b/inner": "never changed",
        "a b output=old": "exists already",
        "a nowhere output=c": "not a result folder: it does not exist",
        "a old output=deep/c": "seed rules",
        "a baseline output=c": "keeps only its tables",
    }
    for arguments, words in refusals.items():
        assert words in command(f"merge {arguments}", status=2)
    assert contents(tmp_path) == before
