"""Different settings get different entries, in memory and in every file."""

import itertools
import math
import random

import pandas as pd
import pytest
from csa_experiments import load_results
from csa_experiments.analysis.formatting import format_setting
from csa_experiments.analysis.sweep import Sweep
from csa_experiments.config.experiment import built_in_experiment
from csa_experiments.config.study import Case, case_key
from csa_experiments.storage.files import read_csv, write_csv
from csa_experiments.storage.setting_columns import settings_table
from helpers import edit, write

RUN = "run -m experiment=diffusion degree=2 n_samples=4 test_points=5 trials=1 backend=debug plot=false output=out"
OWN_MODEL = "model={_target_:any_arguments.f}"
MODEL = {"any_arguments.py": "def f(z, **arguments): return z[:, 0]"}
HUGE = 243799254704924441050048792905230269161
MISSING = object()
LOOKALIKES = [
    [1, "1", True, "True", "true", '"1"', "01", " 1"],
    [None, MISSING, "", "null", '""', math.nan, "nan"],
    [2**53, 2**53 + 1, 2**63, 2**64, 2**64 + 1, -1, 0.5, MISSING],
    [0.3, 0.1 + 0.2, 7, 7.000001, math.pi, math.pi + 1e-12],
    [[1, 2], [2, 1], "[1, 2]", [[1, 2]], ["1", 2], {"a": 1}, {"a": True}, "a", "A", "x" * 300 + "a", "x" * 300 + "b"],
    ["/a/soft/k.txt", "/a/stiff/k.txt", "/b/soft/k.txt", "/k.txt", "sim /a/b/in", "sim /a/c/in", ["/a/k"], ["/b/k"]],
]


def cases_with(values, key="k"):
    cases = []
    for value in values:
        settings = {"model": {"name": "own", "_target_": "own.f"} | ({} if value is MISSING else {key: value})}
        cases.append(Case(built_in_experiment("diffusion"), case_key("own", settings), settings, {"trial": [0]}, []))
    return cases


@pytest.mark.parametrize("values", LOOKALIKES)
def test_different_values_stay_different(tmp_path, values):
    for chosen in values, *random.Random(0).sample(list(itertools.combinations(values, 2)), 12):
        cases = cases_with(chosen)
        table = settings_table(cases)
        table.to_parquet(tmp_path / "t.parquet")
        write_csv(tmp_path / "t.csv", table)
        texts = [name for name in table if any(isinstance(value, str) for value in table[name])]
        for read in pd.read_parquet(tmp_path / "t.parquet"), read_csv(tmp_path / "t.csv", texts):
            assert read["model.k"].nunique(dropna=False) == len(chosen), chosen
        assert len(set(map(format_setting, Sweep(cases).cells["model.k"]))) == len(chosen), chosen


@pytest.mark.parametrize(
    ("values", "entries"),
    [
        ([1, 2.5], [1.0, 2.5]),
        ([0, "cv"], ["0", "cv"]),
        ([1, "1"], ["1", '"1"']),
        (["/home/someone/k.txt", "/home/someone/m.txt"], [".../k.txt", ".../m.txt"]),
        (["/home/someone/soft/k.txt", "/home/someone/stiff/k.txt"], [".../soft/k.txt", ".../stiff/k.txt"]),
    ],
)
def test_entries_are_no_longer_than_they_must_be(values, entries):
    assert list(settings_table(cases_with(values))["model.k"]) == entries


@pytest.mark.parametrize("key", ["_args_", "_target_"])
def test_a_hidden_key_is_shown_only_if_it_tells_cases_apart(key):
    assert list(settings_table(cases_with(["a.f", "b.f"], key))[f"model.{key}"]) == ["a.f", "b.f"]
    assert list(settings_table(cases_with(["a.f"], key))) == ["case", "model"]


@pytest.mark.slow
def test_absolute_paths_are_compared_and_stay_private(command, drawn, tmp_path):
    write(tmp_path, MODEL)
    command(f"{RUN} {OWN_MODEL} +model.table=/private/soft/k.txt,/private/stiff/k.txt")
    labels = [".../soft/k.txt", ".../stiff/k.txt"]
    assert list(load_results("out")["model.table"]) == labels
    drawn("report out")
    comparison = pd.read_csv("out/diffusion/comparison.csv")
    assert (list(comparison["model.table"]), comparison["ratio"][1]) == (labels, 1)
    assert not any(b"private" in path.read_bytes() for path in (tmp_path / "out/diffusion").glob("*.*"))


def test_the_paths_of_earlier_commands_stay_apart(command, tmp_path):
    write(tmp_path, MODEL)
    for folder in "soft", "stiff", "softer":
        command(f"{RUN} {OWN_MODEL} +model.table=/private/{folder}/k.txt")
    assert load_results("out", cases="all")["model.table"].nunique() == 3


@pytest.mark.slow
def test_a_huge_seed_is_run_stored_and_checked(command):
    command(f"{RUN} seed={HUGE},{HUGE + 1} test_seed={HUGE}")
    for table in "trials", "summary":
        assert list(map(int, load_results("out", table=table)["seed"])) == [HUGE, HUGE + 1]
    assert load_results("out")["error"].nunique() == 2
    command("check out backend=debug")
    command("check out backend=debug seed=1,2")


@pytest.mark.slow
def test_cases_that_look_alike_are_checked_one_by_one(command, tmp_path):
    write(tmp_path, {"factory.py": "def f(k=1, table=''): return lambda z: z[:, 0] ** 3 * (k + len(table))"})
    command(f"{RUN} model={{_target_:factory.f}} +model.table=/a/soft/k.txt,/a/stiff/k.txt +model._args_=[1],[2]")
    assert "4 trials were compared" in command("check out backend=debug")


def test_a_path_that_is_stored_without_its_folders_still_matches(command, tmp_path):
    cases = "cases: [{degree: 3, +model.table: /a/soft/k.txt}, {degree: 4, +model.table: /a/stiff/k.txt}]"
    write(tmp_path, MODEL | {"s.yaml": cases})
    command(f"{RUN.replace(' degree=2', '')} s.yaml {OWN_MODEL}")
    for folder in "soft", "stiff":
        edit(tmp_path / "out/diffusion/config.yaml", f".../{folder}/", ".../")
    assert "2 trials were compared" in command("check out backend=debug")
