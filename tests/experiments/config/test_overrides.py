"""Overrides mean what they mean to Hydra, whose own `compose` and sweeper give the right answers here."""

import random

import hydra
import pytest
import yaml
from csa_experiments.config import overrides
from csa_experiments.config.composing import Composer
from csa_experiments.config.groups import open_groups
from csa_experiments.config.study_file import axes_of, documents, entries_of
from csa_experiments.storage.files import yaml_text
from helpers import write
from hydra.core.config_store import ConfigStore
from hydra.core.override_parser.overrides_parser import OverridesParser
from hydra.errors import HydraException
from omegaconf import OmegaConf

MODEL = "{_target_: own.f, b: 1, none: null, list: [1, {x: 2}], map: {x: 1, c.d: 2}, ints: {1: 2}}"
CHOICES = ("solver=omp", "solver=highs", "distribution=beta", "distribution=gamma")
KEYS = (
    *("model.b", "model.none", "model.list", "model.list.0", "model.list.1.x", "model.list.5", "model.map"),
    *("model.map.x", "model.ints", "model.ints.1", "model.new", "model.new.deep", "model.b.deep", "model"),
    *("solver", "solver.rtol", "solver.max_steps", "distribution", "distribution.loc", "distribution.a"),
)
SCALARS = (
    *("1", "-2", "1.0", "1e-3", "1_000", "inf", "true", "False", "null", "word", "/a/b.txt", "'1'", "'true'", "''"),
    *("'a,b'", r"a\,b", r'"x\"y"', r"'back\\'", "'größe'", "${model.b}", r"'\${HOME}'", "str(1)", "float(2)"),
)
# We also delete a null or an entry of a list, which Hydra refuses.
DELETIONS = ("~model.b", "~model.b=1", "~model.b=2", "~model.map", "~model.map.x", "~model.new", "~distribution.loc")
INNER_KEYS = {"model": ("b", "map", "list"), "solver": ("rtol", "max_steps"), "distribution": ("loc", "a")}


def generated_value(rng, depth=0):
    draw = rng.random()
    if depth == 2 or draw < 0.6:
        return rng.choice(SCALARS)
    if draw < 0.75:
        return f"[{','.join(generated_value(rng, depth + 1) for _ in range(rng.randrange(3)))}]"
    return generated_mapping(rng, ("x", "y", "c.d", "1", "2.5", "false", r"a\ b"), depth)


def generated_mapping(rng, keys, depth=0):
    entries = [f"{key}:{generated_value(rng, depth + 1)}" for key in rng.sample(keys, rng.randrange(3))]
    return "{" + ",".join(entries) + "}"


def generated_command(rng):
    texts = []
    for key in rng.choices(KEYS, k=rng.randint(1, 3)):
        if key in INNER_KEYS:  # To Hydra, any other value or a + here is about the defaults list.
            texts.append(f"{key}={generated_mapping(rng, INNER_KEYS[key])}")
        elif rng.random() < 0.1:
            texts.append(rng.choice(DELETIONS))
        else:
            prefix = rng.choice(["", "+", "++", "++"])
            if key.startswith("model.new"):  # We add a keyword of the user's target without a +, which Hydra refuses.
                prefix = prefix or "++"
            texts.append(f"{prefix}{key}={generated_value(rng)}")
    for choice in rng.sample(CHOICES, rng.randrange(3)):
        texts.insert(rng.randint(0, len(texts)), choice)
    return texts


def spelled_out(config):
    """The nodes without the labels that we add, as text, in which 1, 1.0 and True differ and so does the order."""
    nodes = [config[group] for group in INNER_KEYS]
    return repr([{key: value for key, value in node.items() if key != "name"} for node in nodes])


def composed_by_hydra(texts, folder):
    defaults = [{"model": "own"}, {"solver": "homotopy"}, {"distribution": "uniform"}, "_self_"]
    search = ["pkg://csa_experiments.conf", f"file://{folder.as_posix()}"]
    ConfigStore.instance().store("compared", {"defaults": defaults, "hydra": {"searchpath": search}})
    try:
        return spelled_out(OmegaConf.to_container(hydra.compose("compared", texts)))
    except (HydraException, ValueError, TypeError, LookupError):
        return "refused"


def parsed(text):
    return overrides.parse(text, lambda group: [])


def composed_by_us(composer, axes):
    try:
        (point,) = composer.points([parsed("model=own"), *axes])
        return spelled_out(composer.compose(point))
    except ValueError:
        return "refused"


@pytest.mark.slow
def test_generated_commands_compose_as_in_hydra(tmp_path):
    write(tmp_path, {"model/own.yaml": MODEL})
    rng = random.Random(0)
    commands = [generated_command(rng) for _ in range(30)]
    accepted = 0
    with open_groups(str(tmp_path)) as groups:
        composer = Composer(groups)
        for texts in commands:
            found = composed_by_us(composer, [parsed(text) for text in texts])
            assert found == composed_by_hydra(texts, tmp_path), texts
            accepted += found != "refused"
    assert 0.4 < accepted / len(commands) < 0.9


@pytest.mark.slow
def test_generated_commands_survive_joining_printing_and_the_study_file(tmp_path):
    write(tmp_path, {"model/own.yaml": MODEL})
    rng = random.Random(1)
    with open_groups(str(tmp_path)) as groups:
        composer = Composer(groups)
        for texts in [generated_command(rng) for _ in range(80)]:
            axes = [parsed(text) for text in texts]
            expected = composed_by_us(composer, axes)
            if expected == "refused":
                continue
            assert composed_by_us(composer, [parsed(str(axis)) for axis in axes]) == expected, texts
            joined = overrides.merge_axes(axes)
            write(tmp_path, {"s.yaml": yaml_text(entries_of(joined), block=True)})
            read_back = axes_of(documents(tmp_path / "s.yaml")[0], groups.choices)
            for same in joined, read_back:  # These may add the keys of a mapping in another order.
                assert sorted(composed_by_us(composer, same)) == sorted(expected), texts


def swept(text):
    return list(parsed(f"key={text}").values)


def test_generated_choices_sweep_the_values_that_hydras_jobs_get():
    rng = random.Random(2)
    parser = OverridesParser.create()
    for _ in range(40):
        text = ",".join(generated_value(rng) for _ in range(2))
        jobs = parser.parse_override(f"key={text}").sweep_string_iterator()
        assert repr(swept(text)) == repr([parser.parse_override(f"key={job}").value() for job in jobs]), text


@pytest.mark.parametrize("reverse", [False, True])
@pytest.mark.parametrize("arguments", [(4, 11, 3), (4, 10, 3), (11, 4, -3), (10, 4, -3), (-5, 6, 4), (3, 4, 9)])
def test_a_sorted_range_has_the_values_of_the_range(arguments, reverse):
    assert swept(f"sort(range{arguments},reverse={reverse})") == sorted(range(*arguments), reverse=reverse)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("sort(range(0,1,0.3),reverse=true)", [0.9, 0.6, 0.3, 0.0]),
        ("sort(sweep=range(start=4,stop=11,step=3),reverse=true)", [10, 7, 4]),
        ("sort (range (4,11,3),reverse=true)", [10, 7, 4]),
        ("float(sort(range(4,11,3),reverse=true))", [10, 7, 4]),
        ("sort(sort(range(4,11,3),reverse=true))", [4, 7, 10]),
        ("range(0,0.9,0.3)", [0.0, 0.3, 0.6]),
    ],
)
def test_ranges(text, values):
    assert swept(text) == pytest.approx(values)


def test_a_mapping_edits_the_solver_that_is_chosen(command):
    solver = yaml.safe_load(command("run solver=omp solver={rtol:1e-3} --cfg job -p solver"))
    assert (solver["name"], solver["rtol"]) == ("omp", 1e-3)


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
    (override,) = parsed(text).split()
    assert parsed(str(override)).split() == [override]
    with hydra.initialize(config_path=None, version_base="1.3"):
        try:
            expected = OmegaConf.to_container(hydra.compose("compared", [text]))
        except HydraException:
            with pytest.raises(ValueError, match=r"a\."):
                overrides.apply(config, override)
            return
    overrides.apply(config, override)
    assert config == expected
