"""A check that passes names every part of the study that it did not guard."""

import itertools
import shutil

import pytest
from csa_experiments import assert_unchanged
from csa_experiments.cli import main
from csa_experiments.regression.baseline import source_changes
from csa_experiments.storage.folder import ResultFolder
from helpers import edit, write

STUDY = """
    experiment: diffusion
    degree: 5
    n_samples: [10]
    test_points: 50
    trials: 3
    label: first
    sweep: {method: [csa]}
"""
TABULATED = """
    import numpy as np
    from scipy import stats

    class Model:
        inputs = {"a": stats.uniform(0, 1), "b": stats.norm()}

        def __init__(self, table):
            self.rate = float(open(table).read())

        def __call__(self, z):
            return np.exp(self.rate * z[:, 0]) * np.cos(z[:, 1])
"""


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    folder = tmp_path_factory.mktemp("made")
    write(folder, {"study.yaml": STUDY})
    assert main(["check", "--update-baseline", str(folder / "base"), str(folder / "study.yaml"), "backend=debug"]) == 0
    (folder / "base/diffusion/plot.values.csv").unlink()  # Then no check builds the figure.
    return folder


@pytest.fixture
def study(made, tmp_path):
    shutil.copytree(made, tmp_path, dirs_exist_ok=True)
    return tmp_path / "study.yaml"


@pytest.mark.slow
def test_all_that_an_edit_adds_is_unguarded(command, study):
    write(study.parent, {"biased.py": "def bias(test_values): return float(test_values.mean())"})
    edit(study, "[10]", "[10, 14]")
    edit(study, "trials: 3", "trials: 4\nmetrics: {bias: {_target_: biased.bias}}\ntarget_error: 0.1")
    edit(study, "[csa]", "[csa, mc], seed: [0, 1]")
    printed = command("check base study.yaml backend=debug")
    assert printed.splitlines()[0].endswith("the check passes, but part of the study is unguarded.")
    for added in "n_samples=14", "trial=3", "seed=1", "metrics=bias":
        assert f"UNGUARDED diffusion: in 1 case(s), {added} is not in the baseline" in printed
    assert "UNGUARDED diffusion: 1 case(s) are not in the baseline" in printed
    assert "UNGUARDED diffusion: target_error is 0.1, and unset in the baseline" in printed


@pytest.mark.slow
def test_fewer_trials_and_another_experiment_are_unguarded(command, study):
    edit(study, "trials: 3", "trials: 2")
    edit(study, "label: first", "cases: [{}, {experiment: gramian, degree: 2}]")
    printed = command("check base study.yaml backend=debug --strict", status=1)
    assert printed.splitlines()[0].endswith("the check fails, because part of the study is unguarded.")
    assert "trial=2 of the baseline was not rerun" in printed
    assert "gramian: 1 case(s) are not in" in printed


@pytest.mark.slow
def test_a_test_warns_of_an_unguarded_part_and_fails_only_strictly(command, study):
    edit(study, "[10]", "[10, 14]")
    with pytest.warns(UserWarning, match="n_samples=14"):
        assert_unchanged("base", study=study, overrides=["backend=debug"])
    with pytest.raises(AssertionError, match="n_samples=14"):
        assert_unchanged("base", study=study, overrides=["backend=debug"], strict=True)


@pytest.mark.slow
def test_a_label_a_comment_and_the_way_to_run_change_nothing(command, study):
    edit(study, "degree: 5", "degree: 5  # Small.\nn_jobs: 1")
    assert not source_changes(ResultFolder("base"))
    edit(study, "first", "second")
    command("check base study.yaml backend=debug --strict")


@pytest.mark.slow
def test_the_baselines_own_copy_points_out_that_the_file_has_changed(command, study):
    command("check --update-baseline base backend=debug")  # This reruns the copy, and must not forget the file.
    for old, new in itertools.pairwise(["degree: 5", "degree: [", "degre: 5", "degree: 6"]):
        edit(study, old, new)
        assert "study.yaml has changed since the baseline was made from it" in source_changes(ResultFolder("base"))[0]
    printed = command("check base backend=debug --strict", status=1)
    assert "fails, because part of the study is unguarded" in printed
    assert "study.yaml has changed" in printed


@pytest.mark.slow
def test_the_file_of_an_ordinary_run_is_found_too_and_typed_keys_are_no_change(command, study):
    typed = "trials=2 target_error=0.1 figure.y=max_error skip_impossible=true"
    command(f"run study.yaml {typed} backend=debug plot=false")
    command("check outputs/study backend=debug --strict")
    edit(study, "degree: 5", "degree: 6")
    (printed,) = source_changes(ResultFolder("outputs/study"))
    assert "study.yaml has changed" in printed
    assert "name it after the folder" in printed


@pytest.mark.slow
def test_a_merged_folder_is_not_held_to_the_file_of_one_part(command, study):
    for seed in 1, 2:
        command(f"run study.yaml trials=2 seed={seed} output={seed} backend=debug plot=false")
    command("merge 2 1 output=both plot=false")
    command("check both backend=debug --strict")


@pytest.mark.parametrize("seed_rule", [1, 2])
@pytest.mark.slow
def test_a_copy_of_the_working_folder_reads_its_own_files(command, tmp_path, monkeypatch, seed_rule):
    def enter(folder):
        monkeypatch.chdir(folder)
        monkeypatch.setenv("PWD", str(folder))

    model = '{_target_: tabulated.Model, table: "${oc.env:PWD}/k.txt"}'
    text = f"experiment: convergence\nmodel: {model}\ndegree: 4\nn_samples: 10\ntest_points: 50\ntrials: 16"
    write(tmp_path / "a", {"study.yaml": text, "tabulated.py": TABULATED, "k.txt": "1"})
    enter(tmp_path / "a")
    command(f"check --update-baseline base study.yaml backend=debug seed_rule={seed_rule}")
    (tmp_path / "a/base/convergence/plot.values.csv").unlink()
    enter(shutil.copytree(tmp_path / "a", tmp_path / "b"))
    for arguments in "base", "base study.yaml":
        printed = command(f"check {arguments} backend=debug --strict")
        assert ("16 trials were compared one by one" if seed_rule == 2 else "a path that enters their") in printed
    write(tmp_path / "b", {"k.txt": "2"})
    monkeypatch.setenv("PWD", f"{tmp_path}/b/.")  # A model is built once in a process for each value of its keys.
    assert "model_probe" in command("check base backend=debug", status=1)


def test_cases_that_moved_are_named_by_their_labels(command, tmp_path):
    cases = "cases: [{label: One, method: csa}, {label: Other, method: mc}]"
    write(tmp_path, {"two.yaml": cases, "scaled.py": "def f(z):\n    return 2.0 ** z[:, 0]"})
    keys = "experiment=diffusion model._target_=scaled.f degree=2 n_samples=4 test_points=20 trials=2"
    command(f"run two.yaml {keys} backend=debug plot=false output=out")
    edit(tmp_path / "scaled.py", "2.0", "3.0")
    printed = command("check out backend=debug", status=1)
    assert "In 2 case(s)" in printed
    assert "MOVED diffusion label=One" in printed


def test_another_value_of_a_variable_in_the_study_file_counts_as_an_edit(command, tmp_path, monkeypatch):
    write(tmp_path, {"study.yaml": "experiment: gramian\ndegree: ${oc.env:DEGREE}"})
    monkeypatch.setenv("DEGREE", "2")
    command("check --update-baseline base study.yaml backend=debug")
    command("check base --strict backend=debug")
    monkeypatch.setenv("DEGREE", "3")
    assert "study.yaml has changed" in command("check base --strict backend=debug", status=1)
