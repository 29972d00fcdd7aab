"""Whatever a configuration says is honoured or refused."""

import json
import os

import hydra
import pytest
import yaml
from csa_experiments import load_results
from csa_experiments.config import overrides
from helpers import write
from hydra.core.config_store import ConfigStore
from hydra.errors import HydraException
from omegaconf import OmegaConf

RUN = "run experiment=diffusion degree=2 n_samples=4 test_points=5 trials=1 backend=debug plot=false output=out"


@pytest.fixture
def resolved(command):
    return lambda line: list(yaml.safe_load_all(command(f"run {line} --cfg job --resolve")))


def test_interpolations_take_their_keys_types(command, resolved, monkeypatch):
    for name, value in {"NO": "false", "N": "7", "E": "1e-3", "M": "[4,8]"}.items():
        monkeypatch.setenv(name, value)
    keys = "scale_columns=${oc.env:NO} seed=${oc.env:N} epsilon=${oc.env:E} n_samples=${oc.env:M} +model.k=${seed}"
    (config,) = resolved(f"{keys} dimension=${{degree}} degree=3")
    found = [config[key] for key in ("scale_columns", "seed", "epsilon", "n_samples", "dimension")]
    assert (found, config["model"]["k"]) == ([False, 7, 1e-3, [4, 8], 3], 7)
    command(f"{RUN} scale_columns=${{oc.env:NO}}")
    assert "0 computed, 1 reused" in command(f"{RUN} scale_columns=false")
    assert resolved("degree=${dimension}")[0]["degree"] == 2
    assert "seed: Value 'false'" in command("run seed=${oc.env:NO}", status=2)


def test_output_is_interpolated_into_a_folder_for_each_value(command, tmp_path):
    command(f"{RUN} -m degree=2,3 seed=0,1 output=out/${{method.name}}${{degree}}")
    assert sorted(os.listdir("out")) == ["csa2", "csa3"]
    assert load_results("out/csa3")[["degree", "seed"]].to_numpy().tolist() == [[3, 0], [3, 1]]
    command(f"{RUN} -m seed=0,1 output=timed/${{now:%f}}")
    assert len(os.listdir("timed")) == 1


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
def test_a_plug_in_gets_what_instantiate_would_give_it(command, tmp_path, text, label, expected):
    write(tmp_path, {"with_arguments.py": PLUG_IN, "it's/model/own.yaml": f"_target_: with_arguments.factory\n{text}"})
    command(f"""{RUN} --config-dir "it's" model=own""")
    assert json.loads((tmp_path / "given").read_text()) == expected
    assert load_results("out")["model"][0] == label


def test_a_name_that_the_function_does_not_take_is_only_a_label(command, tmp_path):
    write(
        tmp_path, {"with_arguments.py": PLUG_IN, "model/own.yaml": "_target_: with_arguments.plain\nname: a\nb: null"}
    )
    assert "has no argument b" in command(f"{RUN} -cd . model=own")
    assert load_results("out")["model"][0] == "a"


PROFILE = "# @package _global_\ndefaults: [ci, _self_]\n"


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
    ],
)
def test_what_cannot_be_honoured_is_refused(command, tmp_path, files, line, message):
    write(tmp_path / "conf", files | {"notes.txt": ""})
    assert message in command(f"run -cd conf {line}", status=2)
    assert os.listdir() == ["conf"]


@pytest.mark.parametrize(
    "text",
    [
        *(
            "a.b=2",
            "a.b=[1,2]",
            "a.none=x",
            "a.list.0=9",
            "a.list=[7]",
            "a.map={x:5}",
            "a.map=3",
            "a.b='1'",
            "a.b=null",
        ),
        *("a.new=1", "a.map={new:1}", "a.list.5=1", "+a.new=1", "+a.new.deep=1", "+a.b=2", "+a.none=2", "+a.map={y:2}"),
        *("++a.b=2", "++a.new={k:[1]}", "~a.b", "~a.b=1", "~a.b=2", "~a.new", r"a.b=${a.list}", 'a.b="x,y\\"z"'),
    ],
)
def test_an_override_does_what_it_does_in_hydra(text):
    config = {"a": {"b": 1, "none": None, "list": [1, 2], "map": {"x": 1}}}
    ConfigStore.instance().store("compared", config)
    (override,) = overrides.parse(text, lambda group: []).overrides()
    assert overrides.parse(str(override), lambda group: []).overrides() == [override]
    with hydra.initialize(config_path=None, version_base="1.3"):
        try:
            expected = OmegaConf.to_container(hydra.compose("compared", [text]))
        except HydraException:
            with pytest.raises(ValueError, match=r"a\."):
                overrides.apply(config, override)
            return
    overrides.apply(config, override)
    assert config == expected
