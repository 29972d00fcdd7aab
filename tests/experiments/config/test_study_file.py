import os
import random
import shutil
import sys
from pathlib import Path

import pytest
import yaml
from csa_experiments import load_results
from csa_experiments.config.study import Request, dotted_settings
from csa_experiments.config.study_file import read_study
from csa_experiments.execution.backends import open_pools
from csa_experiments.pipeline.planner import planner_for
from csa_experiments.storage.files import yaml_text
from csa_experiments.storage.folder import ResultFolder
from helpers import ROOT, assert_same, counts, write

QUICK = "backend=debug plot=false"
BASE = "experiment: diffusion\ndegree: 4\nn_samples: [8]\ntest_points: 20\ntrials: 2\n"


def values(study, *keys):
    return [[dotted_settings(case.settings)[key] for key in keys] for case in study.cases]


def test_a_file_takes_lists_expressions_nested_keys_and_overrides(studies, tmp_path):
    sweep = "sweep:\n  noise: geomspace(1e-4, 1e-2, 3)\n  method: mc,csa\n  solver: {max_steps: [50, 60]}\n"
    write(tmp_path, {"mine.yaml": BASE + "epsilon: 1e-3\n" + sweep})
    [study] = studies("mine.yaml trials=1 method=lhs")
    assert (study.output, study.cases[0].scope["trial"]) == (Path("outputs/mine"), [0])
    expected = [[1e-3, "lhs", noise, steps] for noise in (1e-4, 1e-3, 1e-2) for steps in (50, 60)]
    assert values(study, "epsilon", "method", "noise", "solver.max_steps") == expected


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("noise=logspace(-3,-1,3)", [0.001, 0.01, 0.1]),
        ("noise=logspace(-0.5,0.5,3)", [0.316227766017, 1, 3.16227766017]),
        ("degree=geomspace(2,16,4)", [2, 4, 8, 16]),
    ],
)
def test_log_spaced_ranges(command, text, values):
    configs = yaml.safe_load_all(command(f"run -m {text} --cfg job"))
    assert [config[text.partition("=")[0]] for config in configs] == values


def test_logspace_warns_of_exponents_that_look_like_ends(command):
    assert "takes exponents of 10" in command("run -m noise=logspace(1e-6,1e-2,3) --cfg job")


SAMPLER = "def draw(basis, n_samples, rng, theta=0.5):\n    return theta * rng.uniform(-1, 1, (n_samples, 2))\n"


@pytest.mark.parametrize("method", ["{_target_: tempered.draw}", "own"])
def test_a_keyword_of_the_users_target_needs_no_plus(studies, tmp_path, method):
    study = f"{BASE}config_dir: .\nmethod: {method}\ncases: [{{label: A, method.theta: 1.0}}]"
    write(tmp_path, {"tempered.py": SAMPLER, "method/own.yaml": "_target_: tempered.draw", "s.yaml": study})
    [planned] = studies("s.yaml")
    assert (planned.cases[0].label, values(planned, "method.theta")) == ("A", [[1.0]])


@pytest.mark.parametrize("skip", ["false", "true"])
@pytest.mark.parametrize(
    ("case", "message"),
    [
        ("method: {_target_: temperd.draw}", "there is no module temperd in {folder}"),
        ("method: {_target_: tempered.drew}", "tempered.py has no 'drew'"),
        ("method: {_target_: csa.nowhere}", "csa.nowhere"),
        ("method: {_target_: tempered.draw}, method.teta: 1", "teta"),
        ("solver: {_target_: tempered.draw, theta: {_target_: temperd.f}}", "there is no module temperd"),
        ("metrics: {bias: {_target_: temperd.bias}}", "there is no module temperd"),
    ],
)
def test_a_faulty_target_is_never_skipped(command, tmp_path, case, message, skip):
    write(tmp_path, {"tempered.py": SAMPLER, "s.yaml": f"{BASE}cases: [{{method: mc}}, {{{case}}}]"})
    printed = command(f"run s.yaml skip_impossible={skip} {QUICK}", status=2)
    assert message.format(folder=tmp_path) in printed
    assert "skip_impossible" not in printed


def test_cases_need_not_be_a_product(studies, tmp_path):
    write(tmp_path, {"s.yaml": BASE + "cases:\n- {method: mc}\n- {degree: 5, sweep: {solver: [omp, lars]}}"})
    assert values(*studies("s.yaml"), "method", "degree", "solver") == [
        ["mc", 4, "homotopy"],
        ["csa", 5, "omp"],
        ["csa", 5, "lars"],
    ]


@pytest.mark.slow
def test_a_folders_study_reruns_it_from_anywhere(command, tmp_path, monkeypatch):
    files = {
        "project/in_study.py": "def f(z, k, label): return k * z[:, 0] * len(label)",
        "project/conf/solver/short.yaml": "name: homotopy\nmax_steps: 3",
        "project/s.yaml": BASE + "config_dir: conf\nsolver: short\nmodel: {_target_: in_study.f, k: 2, label: '1e3'}",
    }
    write(tmp_path, files)
    monkeypatch.setenv("N", "7")
    path = list(sys.path)
    command(f"run project/s.yaml seed=${{oc.env:N}} model.k=1,2 output=out {QUICK}")
    command(f"run experiment=gramian degree=2 output=out {QUICK}")
    monkeypatch.delenv("N")
    sys.path[:] = path
    monkeypatch.chdir(tmp_path / "out/gramian")
    assert counts(command(f"run ../study.yaml output=../../again {QUICK}")) == (4, 0, 0)
    assert_same(load_results(tmp_path / "again"), load_results(tmp_path / "out"))
    assert counts(command(f"run .. {QUICK}")) == (0, 4, 0)
    assert str(tmp_path) not in (tmp_path / "out/study.yaml").read_text()


def test_each_folder_of_an_interpolated_output_reruns_only_its_cases(studies, tmp_path):
    _, normal = studies("experiment=gramian degree=1 distribution=uniform,normal output=${distribution.name}")
    write(tmp_path, {"s.yaml": yaml_text(normal.document)})
    assert values(*studies("s.yaml"), "distribution") == [["normal"]]


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_recorded_study_has_the_same_cases_in_the_same_order(tmp_path):
    rng = random.Random(0)
    keys = ["solver=omp", "solver=lars,omp", "solver={max_steps:7}", "solver.max_steps=8,9", "solver.max_steps=6"]
    keys += ["degree=2,3", "degree=4", "++reference={method:mc}", "reference.method=csa", "noise=0.1,0.2"]
    for _ in range(25):
        common, first, second, typed = (rng.sample(keys, rng.randrange(3)) for _ in range(4))
        cases = [{"overrides": first}, {"seed": 1, "overrides": second}]
        entries = {"experiment": "gramian", "overrides": common, "cases": cases}
        request = Request(typed, multirun=True, keys=entries)
        with open_pools(()) as pools, planner_for(request, pools) as planner:
            resolved = planner.resolve(planner.points())
            document = planner._study(resolved, is_whole=True).document
        write(tmp_path, {"s.yaml": yaml_text(document)})
        [request] = read_study(tmp_path / "s.yaml", Request([]))
        with open_pools(()) as pools, planner_for(request, pools) as planner:
            again = planner.resolve(planner.points())
        assert [each.config for each in again] == [each.config for each in resolved], (entries, typed)


def test_a_reproduction_is_rerun_by_its_study(command, studies):
    command(f"reproduce profile=ci only_figure=figure_06 trials=1 output=out {QUICK}")
    [study] = studies("out/study.yaml output=again")
    stored = ResultFolder("out").cases("diffusion")
    assert [(case.key, case.scope) for case in study.cases] == [(case.key, case.scope) for case in stored]


def test_the_users_own_study_file_is_never_overwritten(command, tmp_path):
    write(tmp_path, {"study.yaml": BASE})
    assert "is yours" in command(f"run study.yaml trials=1 output=. {QUICK}")
    assert (tmp_path / "study.yaml").read_text() == BASE


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_is_read(command, tmp_path, encoding):
    (tmp_path / "s.yaml").write_bytes("# Größe\r\nsweep:\r\n\tdegree: [3,\xa04]\r\n".encode(encoding))
    assert [each["degree"] for each in yaml.safe_load_all(command("run s.yaml --cfg job"))] == [3, 4]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("trails: 3", "unknown key 'trails' (did you mean trials?); choose from"),
        ("sweeps: {degree: [1]}", "did you mean sweep?"),
        ("sweep: {degre: [1]}", "did you mean degree?"),
        ("sweep: {method: [mc, halton]}", "unknown method 'halton'; choose from asymptotic"),
        ("sweep: [degree]", "sweep must be written as"),
        ("sweep: {degree: []}", "see the values of degree"),
        ("sweep:\n  noise: geomspace(0, 1, 3)", "positive ends"),
        ("sweep:\n  noise: logspace(-2, 400, 3)", "with exponents"),
        ("sweep:\n  noise: geomspace(1e-6, 1, 1000000000)", "between 1 and 10,000 points"),
        ("degree: [2, 4]", "under `sweep:`"),
        ("method: [mc, csa]", "under `sweep:`"),
        ("solver: {rtoll: 1}", "rtol, max_steps"),
        ("figure: {z: degree}", "choose from x, y, colour, rows, columns"),
        ("figure: {x: degre}", "unknown figure.x 'degre'; choose from"),
        ("figure: {y: time}", "choose from area, error"),
        ("figure: degree", "takes inner keys"),
        ("reference: {method: mc}", "choose from csa"),
        ("cases: {method: mc}", "one list"),
        ("trials: 3\ntrials: 4", "duplicate key trials"),
        ("model: {_target_: own.f, table: {1: a, 1.0: b}}", "duplicate key"),
        ("nonsense: {}", "unknown key 'nonsense'"),
        ("overrides: degree=3", "must be a list"),
        ("trials: [3\ngrid: 4", "line 2"),
        ("- degree", "`key: value`"),
        ("", "`key: value`"),
        ("format_version: 99", "upgrade"),
        ("config_dir: nowhere", "not a folder"),
    ],
)
def test_a_malformed_file_is_refused_with_its_name(command, tmp_path, text, message):
    write(tmp_path, {"bad.yaml": text})
    printed = command("run bad.yaml", status=2)
    assert "error: bad.yaml: " in printed
    assert message in printed
    assert os.listdir() == ["bad.yaml"]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["degree", "noise", "solvers", "samplers"])
def test_the_examples_run(command, tmp_path, name):
    shutil.copy(ROOT / f"docs/examples/studies/{name}.yaml", tmp_path)
    assert "Against" in command(f"run {name}.yaml trials=1 {QUICK}")
