import inspect
import re
import sys
import tomllib
import types
from fnmatch import fnmatch

import csa_experiments
import pytest
import yaml
from csa_experiments.cli import main
from csa_experiments.plotting.options import FigureOptions
from csa_experiments.trials import built_in_metrics, surrogate_methods
from helpers import ROOT

import csa

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SITE = (ROOT / "mkdocs.yml").read_text("utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!https:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), f"{path}#{anchor}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_is_in_the_sites_menu_and_links_only_to_files_of_the_site(page):
    """The site's strict build checks neither."""
    assert f": {page.relative_to(ROOT).as_posix()}\n" in SITE
    included = ["docs/*", *re.findall(r"^  !/(.*[^/\n])$", SITE, re.M)]
    for path in re.findall(r"\]\((?!https:)([^)#]+)", page.read_text("utf-8")):
        target = (page.parent / path).resolve().relative_to(ROOT.resolve()).as_posix()
        assert any(fnmatch(target, pattern) for pattern in included), path


@pytest.mark.filterwarnings("error::csa.AccuracyWarning")
@pytest.mark.parametrize("name", ["README.md", "docs/library.md", "docs/surrogates.md"])
def test_python_examples_give_an_expansion_without_warnings(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec("".join(re.findall(r"```python\n(.*?)```", (ROOT / name).read_text("utf-8"), re.S)), names)
    assert names["pce"].variance > 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_files_that_a_page_shows_are_the_files_themselves(page):
    for path, shown in re.findall(r"<!-- file: (.*?) -->\n```\w+\n(.*?)```", page.read_text("utf-8"), re.S):
        assert shown == (page.parent / path).read_text("utf-8"), path


@pytest.mark.slow
def test_the_contributors_examples_work(tmp_path, monkeypatch):
    monkeypatch.setitem(built_in_metrics.METRICS, "convergence", list(built_in_metrics.METRICS["convergence"]))
    examples = types.ModuleType("examples")
    examples.metric = built_in_metrics.metric
    monkeypatch.setitem(sys.modules, "examples", examples)
    exec(
        "".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs/development.md").read_text("utf-8"), re.S)),
        vars(examples),
    )
    common = (
        "experiment=convergence model=ishigami degree=4 n_samples=21 trials=3 test_points=50 backend=debug plot=false"
    )
    keys = f"{common} method._target_=examples.antithetic solver._target_=examples.ridge +solver.penalty=1e-12"
    assert main(["run", *keys.split(), f"output={tmp_path}"]) == 0
    trials = csa_experiments.load_results(tmp_path)
    assert trials["point_mean"].abs().max() < 0.05
    assert trials["residual"].max() < 1e-6
    assert (trials["typical_error"] < trials["max_error"]).all()
    assert "typical" in csa_experiments.load_results(tmp_path, table="summary")
    [curve] = examples.error_distributions(trials, FigureOptions()).axes[0].lines
    assert list(curve.get_xdata()) == sorted(trials["error"])

    penalised = ["solver._target_=examples.ridge", "+solver.penalty=1e-3", f"output={tmp_path / 'penalised'}"]
    assert main(["run", *common.split(), *penalised]) == 0
    assert csa_experiments.load_results(tmp_path / "penalised")["converged"].all()

    monkeypatch.setattr(surrogate_methods, "thin_plate", examples.thin_plate, raising=False)
    spline = [f"approximator._target_={surrogate_methods.__name__}.thin_plate", f"output={tmp_path / 'spline'}"]
    assert main(["run", *common.split(), *spline]) == 0
    assert csa_experiments.load_results(tmp_path / "spline")["rounding"].max() < 1e-6


def test_the_reference_has_every_public_name():
    modules = {"csa": csa, "csa.models": csa.models, "csa.plots": csa.plots, "experiments": csa_experiments}
    public = {f"{prefix}.{name}" for prefix, module in modules.items() for name in module.__all__} - set(modules)
    assert set(re.findall(r"^::: (.*)", (ROOT / "docs/reference.md").read_text("utf-8"), re.M)) == public


def test_the_version_is_the_same_everywhere():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text("utf-8"))
    assert project["version"] == citation["version"] == csa.__version__


@pytest.mark.parametrize("name", [name for name in csa.__all__ if inspect.isfunction(getattr(csa, name))])
def test_a_public_function_documents_its_arguments_result_and_errors(name):
    text = inspect.getdoc(getattr(csa, name))
    described = re.findall(r"^(\w+) : .*\n    \S", text.partition("Returns")[0], re.M)
    assert set(described) == set(inspect.signature(getattr(csa, name)).parameters)
    assert "\nReturns\n" in text
    assert "\nRaises\n" in text
