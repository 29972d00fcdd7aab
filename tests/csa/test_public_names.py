"""What `import csa` offers: all that the releases did, and nothing loaded before it is needed."""

import json
import runpy
import subprocess
import sys

import pytest
from helpers import DATA

import csa

RELEASES = ("0.1.0", "0.2.0", "0.3.0")


@pytest.fixture(scope="module")
def interface():
    return runpy.run_path(DATA / "public_names/make.py")["interface"]()


def broken_calls(old, new):
    """The ways in which a call that suits the old parameters may fail, or mean something else, with the new ones."""
    by_name = {name: (position, kind, default) for position, (name, kind, default) in enumerate(new)}
    for old_position, (name, old_kind, old_default) in enumerate(old):
        if name not in by_name:
            yield f"{name} is gone"
            continue
        position, kind, default = by_name.pop(name)
        if old_kind != "KEYWORD_ONLY" and (position, kind) != (old_position, old_kind):
            yield f"{name} has moved"
        if old_default is not None and default != old_default:
            yield f"{name} has another default"
    for name, (_, kind, default) in by_name.items():
        if default is None and not kind.startswith("VAR_"):
            yield f"{name} is new and required"


@pytest.mark.parametrize("release", RELEASES)
def test_every_name_and_signature_of_a_release_is_kept(release, interface):
    released = json.loads((DATA / f"public_names/release_{release}.json").read_text())
    assert [name for name in released if name not in interface] == []
    callables = {name: parameters for name, parameters in released.items() if parameters is not None}
    assert [name for name in callables if interface[name] is None] == []
    faults = [f"{name}: {fault}" for name, old in callables.items() for fault in broken_calls(old, interface[name])]
    assert faults == []


def test_a_broken_signature_is_noticed():
    plain = "POSITIONAL_OR_KEYWORD"
    old = [["a", plain, None], ["b", plain, "1"], ["c", "KEYWORD_ONLY", "2"]]
    new = [["d", plain, None], ["b", plain, "3"], ["a", plain, "0"]]
    expected = ["a has moved", "b has another default", "c is gone", "d is new and required"]
    assert list(broken_calls(old, new)) == expected


def test_the_papers_method_loads_neither_the_surrogate_nor_the_command():
    code = (
        "import sys, csa; from scipy import stats\n"
        "csa.approximate(lambda x: x[:, 0], csa.Basis([stats.norm()], 2), 4, rng=0).mean\n"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "csa.approximation" in loaded
    assert {"csa.surrogates", "csa.cli", "csa.regressor", "csa.plots", "sklearn", "matplotlib"}.isdisjoint(loaded)


def test_lazy_names_are_listed_and_unknown_ones_refused():
    assert set(csa.__all__) <= set(dir(csa))
    with pytest.raises(AttributeError, match="has no attribute 'fits'"):
        _ = csa.fits
