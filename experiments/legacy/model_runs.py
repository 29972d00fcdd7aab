"""Cached model runs of format 1, which release 0.3 wrote. They are copied when the model is first cached again.

Such a file is named by a digest that included each module of ours that the model imports, as it was in that release.
release_0_3.json has those modules' imports, and their digests under each version of Python.
"""

import ast
import json
import platform
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from ..execution.fingerprint import FILE, LISTING, PROGRAM, VARIABLE, Entries, Project, without_ignored
from ..execution.sources import NUMERICAL_LIBRARIES
from ..storage.digests import file_digest
from ..trials.objects import snapshots_in, strings_of
from ..trials.plugins import targets_in
from ..trials.settings import Settings, digest

_UNRECORDED_VARIABLES = re.compile(
    r"(SLURM|PBS|LSB|SGE|DASK|NUMBA|CSA|XDG|PYTEST|SSH)_.*|.*(_THREADS|TOKEN|SECRET|PASSWORD|_KEY)"
    r"|(LD_LIBRARY_|PYTHON)?PATH|HOME|PWD|USER|LOGNAME|HOSTNAME|TMPDIR|TMP|TEMP|TERM|DISPLAY|CUDA_VISIBLE_DEVICES|_"
)


def runs_of_format_1(cache: Path, settings: Settings, project: Project) -> Iterator[tuple[Entries, dict[bytes, bytes]]]:
    """The runs of this model: for each fingerprint, today's entries and each point's packed value."""
    folder = cache / "model-runs-v1"
    if not folder.is_dir() or not (path := folder / _file_name(settings, project)).is_file():
        return
    with closing(sqlite3.connect(path)) as database:
        for identity, text in database.execute("SELECT id, entries FROM fingerprints").fetchall():
            if digest(text) == identity:
                runs = database.execute("SELECT point, value FROM runs WHERE fingerprint = ?", [identity])
                yield dict(_todays_entries(json.loads(text), settings, project)), dict(runs)


def _file_name(settings: Settings, project: Project) -> str:
    model = {"model": settings["model"]}
    code = project.finder.code_of(targets_in(model) or ("csa.models.diffusion",), whole_modules=True)
    snapshots = snapshots_in(model)
    imports = set(code.imports)
    variables = {name for snapshot in snapshots.values() for name in snapshot.variables}
    for content in map(project.finder.content, code.files.values()):
        imports.update(_uses_of_csa(content))
        variables.update(_variables(content))
    ours = _our_modules(imports)
    libraries = {*NUMERICAL_LIBRARIES.values(), *code.libraries}
    if "csa_experiments.trials.uqtestfuns_models" in ours:
        libraries.add("uqtestfuns")

    entries = ours | code.digests | project.versions(libraries) | project.declared_entries(model)
    entries |= {reference: snapshot.digest for reference, snapshot in snapshots.items()}
    for variable in variables & project.environment.keys():
        if not _UNRECORDED_VARIABLES.fullmatch(variable):
            entries[VARIABLE + variable] = digest(project.environment[variable])
    return f"{digest([settings, without_ignored(entries, model), sorted(code.lines)])}.sqlite"


def _nodes(content: bytes) -> list[ast.AST]:
    try:
        return list(ast.walk(ast.parse(content)))
    except (SyntaxError, ValueError):
        return []


def _uses_of_csa(content: bytes) -> set[str]:
    """Using `csa.fit` counted as importing it, and passing `csa` itself around as importing `csa.*`."""
    nodes = _nodes(content)
    aliases = [alias for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    names = {each.asname or "csa" for each in aliases if each.name == "csa"}
    names |= {"csa" for each in aliases if each.name.startswith("csa.") and not each.asname}
    attributes = {node.value: node.attr for node in nodes if isinstance(node, ast.Attribute)}
    return {f"csa.{attributes.get(node, '*')}" for node in nodes if isinstance(node, ast.Name) and node.id in names}


def _variables(content: bytes) -> set[str]:
    if not re.search(rb"environ|getenv|expandvars", content):
        return set()
    strings = [node.value for node in _nodes(content) if isinstance(node, ast.Constant) and isinstance(node.value, str)]
    return {*filter(str.isidentifier, strings), *re.findall(r"\$\{?(\w+)", " ".join(strings))}


def _our_modules(imports: set[str]) -> Entries:
    """The digest of each module of release 0.3 that these names import, directly or not."""
    release = json.loads(Path(__file__).with_name("release_0_3.json").read_bytes())
    reached: set[str] = set()
    while new := imports - reached:
        reached |= new
        imports = {
            each for name in new for each in (name.rpartition(".")[0], *release["imports"].get(name, "").split())
        }
    digests = release["digests"].get(".".join(platform.python_version_tuple()[:2]), {})
    return {name: digests[name] for name in reached & digests.keys()}


def _todays_entries(entries: Entries, settings: Settings, project: Project) -> Iterator[tuple[str, str]]:
    """An old name was `use|root|path`. It starts beside a module or a setting's file, or in the working folder."""
    for name, value in entries.items():
        use, root, relative = name.split("|", 2)
        beside = project.working_folder / "_"
        if root.startswith("module "):
            beside = project.finder.file(root.removeprefix("module ")) or beside
        elif root.startswith("setting "):
            beside = project.find_file(dict(strings_of(settings)).get(root.removeprefix("setting "), "_"))
        path = project.find_file(str(beside.parent / Path(relative).expanduser()))
        if use == "code" and path.is_file() and project.finder.digest_of(path) == value:
            value = file_digest(path)
        if use == "program":
            yield PROGRAM + "model", ""
        elif use != "twin":
            yield (LISTING if use == "listing" else FILE) + project.name_of(path, settings), value
