"""Whatever a configuration says is honoured or refused."""

import ast
import json
import os

import pytest
import yaml
from csa_experiments import load_results
from csa_experiments.trials.problem import model_of
from helpers import write

KEYS = "experiment=diffusion degree=2 n_samples=4 test_points=5 trials=1"
RUN = f"run {KEYS} backend=debug plot=false output=out"


@pytest.fixture
def resolved(command):
    return lambda line: list(yaml.safe_load_all(command(f"run {line} --cfg job --resolve")))


def test_interpolations_take_their_keys_types(command, resolved, studies, monkeypatch):
    for name, value in {"NO": "false", "N": "7", "E": "1e-3", "M": "[4,8]"}.items():
        monkeypatch.setenv(name, value)
    keys = "scale_columns=${oc.env:NO} seed=${oc.env:N} epsilon=${oc.env:E} n_samples=${oc.env:M} +model.k=${seed}"
    (config,) = resolved(f"{keys} dimension=${{degree}} degree=3")
    found = [config[key] for key in ("scale_columns", "seed", "epsilon", "n_samples", "dimension")]
    assert (found, config["model"]["k"]) == ([False, 7, 1e-3, [4, 8], 3], 7)
    [study] = studies(f"{KEYS} scale_columns=false,${{oc.env:NO}}")
    assert study.cases[0].key == study.cases[1].key
    assert resolved("degree=${dimension}")[0]["degree"] == 2
    assert "seed: Value 'false'" in command("run seed=${oc.env:NO}", status=2)


def test_output_is_interpolated_into_a_folder_for_each_value(command, studies):
    command(f"{RUN} -m degree=2,3 seed=0,1 output=out/${{method.name}}${{degree}}")
    assert sorted(os.listdir("out")) == ["csa2", "csa3"]
    assert load_results("out/csa3")[["degree", "seed"]].to_numpy().tolist() == [[3, 0], [3, 1]]
    assert len(studies(f"{KEYS} seed=0,1 output=timed/${{now:%f}}")) == 1


PLUG_IN = """
    import json, pathlib

    def factory(*arguments, name="default", cap=5, table=None):
        pathlib.Path("given").write_text(json.dumps([arguments, name, cap, type(table).__name__]))
        return lambda z: z[:, 0]

    def plain(z):
        return z[:, 0]
    """


@pytest.mark.parametrize(
    ("text", "label", "expected"),
    [
        ("name: steel\ncap: null\ntable: {a: 1}", "steel", [[], "steel", None, "dict"]),
        ("_args_: [1, 2]\n_convert_: none\ntable: {a: 1}", "own", [[1, 2], "default", 5, "DictConfig"]),
    ],
)
def test_a_plug_in_gets_what_instantiate_would_give_it(settings, tmp_path, text, label, expected):
    write(tmp_path, {"with_arguments.py": PLUG_IN, "it's/model/own.yaml": f"_target_: with_arguments.factory\n{text}"})
    [found] = settings(f"{KEYS} model=own", "it's")
    model_of(found)
    assert json.loads((tmp_path / "given").read_text()) == expected
    assert found["model"]["name"] == label


def test_a_name_that_the_function_does_not_take_is_only_a_label(settings, tmp_path):
    write(
        tmp_path, {"with_arguments.py": PLUG_IN, "model/own.yaml": "_target_: with_arguments.plain\nname: a\nb: null"}
    )
    with pytest.warns(UserWarning, match="has no argument b"):
        [found] = settings(f"{KEYS} model=own", ".")
        model_of(found)
    assert found["model"]["name"] == "a"


GLOBAL = "# @package _global_\n"
PROFILE = GLOBAL + "defaults: [ci, _self_]\n"


@pytest.mark.slow
def test_a_profiles_sweep_is_swept_and_the_command_line_overrules_it(resolved, tmp_path):
    sweep = "hydra: {sweeper: {params: {method: 'mc,csa', degree: 'range(2,4)'}}}"
    write(tmp_path, {"profile/own.yaml": PROFILE + sweep})
    found = [(each["method"]["name"], each["degree"]) for each in resolved("-cd . profile=own")]
    assert found == [("mc", 2), ("mc", 3), ("csa", 2), ("csa", 3)]
    assert [each["degree"] for each in resolved("-cd . profile=own degree=5")] == [5, 5]


def test_a_profile_reaches_into_whichever_choice_is_made(resolved, tmp_path):
    write(tmp_path, {"profile/own.yaml": PROFILE + "solver: {max_steps: 9}"})
    assert [each["solver"]["max_steps"] for each in resolved("-m -cd . profile=own solver=lars,highs")] == [9, 9]


def test_glob_sweeps_a_group(resolved, tmp_path):
    write(tmp_path, {"index_set/total_own.yaml": "_target_: csa.total_degree"})
    found = resolved("-m -cd . index_set=glob(t*,exclude=tensor*)")
    assert [each["index_set"]["name"] for each in found] == ["total_degree", "total_own"]


@pytest.mark.parametrize(
    ("files", "line", "message"),
    [
        ({"distribution/beta.yaml": "a: 1"}, "distribution=beta", "has the name of a built-in distribution"),
        ({"profile/paper.yaml": PROFILE}, "", "has the name of a built-in profile"),
        ({"profile/own.yaml": PROFILE + "hydra: {run: {dir: x}}"}, "profile=own", "hydra.run.dir does not apply"),
        ({"profile/own.yaml": PROFILE + "trails: 3"}, "profile=own", "did you mean trials"),
        ({"profile/own.yaml": "# @package _global_\nseed: 3"}, "profile=own", "has no value"),
        ({"model/own.yaml": "a: [1"}, "model=own", "model/own.yaml"),
        ({}, "hydra/launcher=joblib", "n_jobs and backend"),
        ({}, "~seed", "leave it out"),
        ({}, "~method", "must name one of"),
        ({}, "-m seed=glob(*)", "list the values"),
        ({}, "dimension=${degree}", "has no value"),
        ({}, "seed=${nowhere}", "nowhere"),
        ({}, "output=${hydra:job.num}", "no value here"),
        ({}, "experiment=diffusion +model.sigma=2", "its keys are sigma"),
        ({}, "+backend.address=here", "has no option address"),
        ({}, "+experiment.grid=3", "unknown key 'experiment.grid'"),
        ({}, "+index_set.degree=3", "set degree itself"),
        ({}, "+figure.nonsense=1", "unknown key 'figure.nonsense'"),
        ({}, "method={_target_:own.f,_nested_:no}", "method._nested_ must be true or false"),
        ({}, "model={_target_:own.f,table:{1:2}} model.table.1=3", "set it with model.table={1:...}"),
        ({"experiment/own.yaml": GLOBAL + "defaults: [diffusion]"}, "experiment=own", "`experiment: diffusion`"),
    ],
)
def test_what_cannot_be_honoured_is_refused(command, tmp_path, files, line, message):
    write(tmp_path / "conf", files | {"notes.txt": ""})
    assert message in command(f"run -cd conf {line}", status=2)
    assert os.listdir() == ["conf"]


@pytest.mark.parametrize(
    "text",
    [
        GLOBAL + "defaults: [override /method: mc, override /profile: ci]\nexperiment: diffusion",
        "defaults: [diffusion, override /method: mc, override /profile: ci]",
    ],
)
def test_an_experiments_file_overrides_groups_and_the_command_line_overrules_it(resolved, tmp_path, text):
    write(tmp_path, {"experiment/own.yaml": text})
    (config,) = resolved("-cd . experiment=own")
    assert (config["experiment"]["name"], config["method"]["name"], config["trials"]) == ("diffusion", "mc", 16)
    assert resolved("-cd . experiment=own method=lhs")[0]["method"]["name"] == "lhs"


@pytest.mark.parametrize(
    ("text", "expected"),
    [("", "own"), ("defaults: [override /distribution: uniform]", "uniform"), ("distribution: {scale: 3}", "uniform")],
)
def test_a_distribution_that_a_file_sets_overrules_the_models_inputs(settings, tmp_path, text, expected):
    write(tmp_path, {"experiment/own.yaml": f"{GLOBAL}experiment: convergence\n{text}"})
    [found] = settings(f"{KEYS} experiment=own model=ishigami", ".")
    assert found["distribution"]["name"] == expected


RECORDER = """
    import pathlib

    def model(z, **arguments):
        pathlib.Path("given").write_text(repr(arguments))
        return z[:, 0]

    def sampler(basis, n_samples, rng, law=None, size=None):
        pathlib.Path("given").write_text(repr(law and float(law.std())))
        return rng.uniform(-1, 1, (n_samples, basis.dimension))
    """


def test_arguments_arrive_as_written_also_from_the_folders_study(command, tmp_path):
    arguments = {
        "+model.a={c.d:2}": {"a": {"c.d": 2}},
        "+model.b={1:2,3:4} model.b={1:9}": {"b": {1: 9, 3: 4}},
        "+model.c={1:2,b:{false:0.5}}": {"c": {1: 2, "b": {False: 0.5}}},
        r"""'+model.d="sim \${HOME}/in"' +model.e=[${model.d}]""": {"d": "sim ${HOME}/in", "e": ["sim ${HOME}/in"]},
    }
    keys = " ".join(arguments)
    expected = {name: repr(value) for each in arguments.values() for name, value in each.items()}
    write(tmp_path, {"recorder.py": RECORDER})
    for line in f"{RUN} model={{_target_:recorder.model}} {keys}", "run out/study.yaml output=again backend=debug":
        command(f"{line} plot=false")
        given = ast.literal_eval((tmp_path / "given").read_text())
        assert {name: repr(value) for name, value in given.items()} == expected
        (tmp_path / "given").unlink()


@pytest.mark.slow
def test_a_sampler_may_refer_to_the_distribution(command, tmp_path):
    write(tmp_path, {"recorder.py": RECORDER, "method/own.yaml": "_target_: recorder.sampler\nlaw: ${distribution}"})
    command(f"{RUN} -cd . method=own distribution=normal distribution.scale=3")
    assert (tmp_path / "given").read_text() == "3.0"
    for several in "distribution=mixed", "experiment=convergence model=ishigami":
        assert "basis.inputs" in command(f"{RUN} -cd . method=own {several}", status=2)


def test_a_reference_to_a_size_that_the_model_decides_is_named(settings, tmp_path, recwarn):
    write(tmp_path, {"recorder.py": RECORDER, "method/own.yaml": "_target_: recorder.sampler\nsize: ${dimension}"})
    line = f"{KEYS} method=own experiment=convergence model=ishigami"
    settings(f"{line} dimension=3", ".")
    assert not recwarn
    with pytest.warns(UserWarning, match=r"\$\{dimension} is null in the method"):
        settings(line, ".")


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("distribution.name=normal", "only renames uniform"),
        ("method={_target_:own.f,_exact_:true}", "method._exact_ has no effect"),
        ("-cd . profile=own", "did you mean sizes.transition?"),
        ("-cd . solver=omp", "omp.yml is not read"),
    ],
)
def test_a_key_without_effect_is_named(command, tmp_path, line, message):
    write(tmp_path, {"profile/own.yaml": GLOBAL + "trials: 1\ngrid: 2\ntest_points: 9\nsizes: {trasition: []}"})
    write(tmp_path, {"solver/omp.yml": "name: omp\nrtol: 0.1"})
    assert message in command(f"run {line} --cfg job --resolve")
