"""Two different settings never share their trials or their folder without a word."""

import os

import pytest
from csa_experiments import load_results
from helpers import counts, write

RUN = "run experiment=diffusion degree=2 n_samples=4 test_points=5 trials=1 backend=debug plot=false output=out"
MODEL = {"any_arguments.py": "def f(z, **arguments): return z[:, 0]"}


def study(*tables):
    return "model: {_target_: any_arguments.f}\ncases:\n" + "".join(f"- +model.table: {each}\n" for each in tables)


@pytest.mark.parametrize(
    ("first", "second"),
    [("{a: 1, b: 2}", "{b: 2, a: 1}"), ("{1: 2}", "{'1': 2}"), ("[{true: 2}]", "[{'true': 2}]")],
)
def test_mappings_with_one_key_are_refused_in_one_study_and_in_one_folder(command, tmp_path, first, second):
    write(tmp_path, MODEL | {"both.yaml": study(first, second), "a.yaml": study(first), "b.yaml": study(second)})
    assert "would share their trials" in command(f"{RUN} both.yaml", status=2)
    command(f"{RUN} a.yaml")
    assert "would share their trials" in command(f"{RUN} b.yaml", status=2)
    assert "would share their trials" in command(f"{RUN} b.yaml solver=omp", status=2)  # One test set serves both.
    assert counts(command(f"{RUN} a.yaml")) == (0, 1, 0)


def test_the_order_of_keyword_arguments_does_not_count(command, tmp_path):
    write(tmp_path, MODEL)
    command(f"{RUN} model={{_target_:any_arguments.f,a:1,b:2}}")
    assert counts(command(f"{RUN} model={{_target_:any_arguments.f,b:2,a:1}}")) == (0, 1, 0)


def test_two_experiments_of_one_name_are_refused(command):
    line = f"{RUN} experiment.name=own dimension=2 sigma=1"
    assert "both called own" in command(f"{line} -m experiment=diffusion,convergence", status=2)
    command(line)
    assert "both called own" in command(f"{line} experiment=convergence", status=2)


@pytest.mark.parametrize(
    ("keys", "message"),
    [("+model.k=1,1.0", "count as one case"), ("trials=1,2", "differ only in `trials`"), ("decay=3", "not read decay")],
)
def test_values_without_effect_are_named(command, tmp_path, keys, message):
    write(tmp_path, MODEL)
    assert message in command(f"{RUN} -m model={{_target_:any_arguments.f}} {keys}")


def test_two_spellings_of_a_folder_are_one_study(command, tmp_path):
    write(tmp_path, MODEL)
    line = f"{RUN} -m model={{_target_:any_arguments.f}} output=out/${{model.k}}"
    command(f"{line} +model.k=a,b/../a")
    assert os.listdir("out") == ["a"]
    assert list(load_results("out/a")["model.k"]) == ["a", "b/../a"]
    assert "upper and lower case" in command(f"{line} +model.k=c,C --dry-run")
