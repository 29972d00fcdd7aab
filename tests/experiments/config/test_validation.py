"""Two different settings never share their trials or their folder without a word."""

from pathlib import Path

import pytest
from helpers import counts, write

KEYS = "experiment=diffusion degree=2 n_samples=4 test_points=5 trials=1"
RUN = f"run {KEYS} backend=debug plot=false output=out"
MODEL = {"any_arguments.py": "def f(z, **arguments): return z[:, 0]"}


def study(*cases):
    return "model: {_target_: any_arguments.f}\ncases:\n" + "".join(f"- {{{case}}}\n" for case in cases)


def test_mappings_with_one_key_are_refused_in_one_study_and_in_one_folder(command, tmp_path):
    first = "model.a: {a: 1, b: 2}, model.b: {1: 2}, model.c: [{true: 2}]"
    write(tmp_path, MODEL | {"a.yaml": study(first)})
    command(f"{RUN} a.yaml")
    for old, new in ("a: 1, b: 2", "b: 2, a: 1"), ("{1:", "{'1':"), ("true", "'true'"):
        second = first.replace(old, new)
        write(tmp_path, {"both.yaml": study(first, second), "b.yaml": study(second)})
        assert "would share their trials" in command(f"{RUN} both.yaml output=other", status=2)
        assert "would share their trials" in command(f"{RUN} b.yaml", status=2)
        assert "would share their trials" in command(f"{RUN} b.yaml solver=omp", status=2)  # One test set serves both.
    assert counts(command(f"{RUN} a.yaml")) == (0, 1, 0)


def test_the_order_of_keyword_arguments_does_not_count(studies, tmp_path):
    write(tmp_path, MODEL)
    [planned] = studies(f"{KEYS} model={{_target_:any_arguments.f,a:1,b:2}},{{_target_:any_arguments.f,b:2,a:1}}")
    assert planned.cases[0].key == planned.cases[1].key


def test_two_experiments_of_one_name_are_refused(command):
    line = f"{RUN} experiment.name=own dimension=2 sigma=1"
    assert "both called own" in command(f"{line} -m experiment=diffusion,convergence", status=2)
    command(line)
    assert "both called own" in command(f"{line} experiment=convergence", status=2)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("+model.k=1,1.0", "count as one case"),
        ("trials=1,2", "trials=1.* and .*trials=2.* count as one case"),
        ("decay=3", "not read decay"),
    ],
)
def test_values_without_effect_are_named(studies, tmp_path, keys, message):
    write(tmp_path, MODEL)
    with pytest.warns(UserWarning, match=message):
        studies(f"{KEYS} model={{_target_:any_arguments.f}} {keys}")


def test_two_spellings_of_a_folder_are_one_study(studies, tmp_path):
    write(tmp_path, MODEL)
    line = f"{KEYS} model={{_target_:any_arguments.f}} output=out/${{model.k}}"
    [planned] = studies(f"{line} +model.k=a,b/../a")
    assert planned.output == Path("out/a")
    assert [case.settings["model"]["k"] for case in planned.cases] == ["a", "b/../a"]
    with pytest.warns(UserWarning, match="upper and lower case"):
        studies(f"{line} +model.k=c,C")
