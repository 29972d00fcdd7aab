"""The source files behind a `_target_`, and what they import, found without running any of them."""

import ast
import hashlib
import re
import site
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import metadata
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path

from ..trials.objects import is_reference, snapshots_in

OUR_PACKAGES = ("csa", "csa_experiments")
NUMERICAL_LIBRARIES = {"numpy": "numpy", "scipy": "scipy", "numba": "numba", "sklearn": "scikit-learn"}
_OUR_OPTIONAL_LIBRARIES = ("uqtestfuns",)  # The only others that decide a result when our own code imports them.
# These are imported on demand by modules that decide results, and decide none themselves.
_NOT_DECIDING = ("csa.plots", "csa_experiments")
_READS_ENVIRONMENT = re.compile(rb"environ|getenv|expandvars")


@dataclass(frozen=True)
class Source:
    """What a file's text says."""

    digest: str
    imports: tuple[tuple[int, str], ...] = ()  # Each with its number of leading dots.
    strings: frozenset[str] = frozenset()  # Its string constants, which may name files.
    variables: frozenset[str] = frozenset()  # The environment variables that it may read.


@dataclass
class Closure:
    """All that importing a target and calling it may run."""

    modules: dict[str, Path] = field(default_factory=dict)  # Ours and the user's, whose text is followed.
    libraries: set[str] = field(default_factory=set)  # Installed distributions, which go by their version.


PARSED_SOURCES: dict[str, Source] = {}  # By the SHA-256 of a file's content.


def read_source(content: bytes) -> Source:
    """Comments, docstrings and layout do not enter the digest. A file that is no Python counts byte for byte."""
    key = hashlib.sha256(content).hexdigest()
    if key not in PARSED_SOURCES:
        PARSED_SOURCES[key] = _parse(content)
    return PARSED_SOURCES[key]


def _parse(content: bytes) -> Source:
    try:
        tree = ast.parse(content)
    except (SyntaxError, ValueError):
        return Source(hashlib.sha256(content).hexdigest()[:16])
    nodes = []
    for node in ast.walk(tree):
        nodes.append(node)
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node) is not None:
            del node.body[0]
    strings = frozenset(node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str))
    variables = set()
    if _READS_ENVIRONMENT.search(content):
        variables = {text for text in strings if text.isidentifier()}
        variables.update(re.findall(r"\$\{?(\w+)", " ".join(strings)))
    digest = hashlib.sha256(ast.dump(tree).encode()).hexdigest()[:16]
    return Source(digest, tuple(_imports(nodes)), strings, frozenset(variables))


def _imports(nodes: Sequence[ast.AST]) -> Iterator[tuple[int, str]]:
    """Using `csa.fit` counts as importing it, and passing `csa` itself around as importing `csa.*`."""
    names_of_csa = set()
    for node in nodes:
        if isinstance(node, ast.Import):
            for alias in node.names:
                yield 0, alias.name
                if alias.name == "csa" or (alias.name.startswith("csa.") and not alias.asname):
                    names_of_csa.add(alias.asname or "csa")
        elif isinstance(node, ast.ImportFrom):  # What is imported from a package may be a module.
            for alias in node.names:
                yield node.level, f"{node.module or ''}.{alias.name}".lstrip(".")
    if names_of_csa:
        attributes = {node.value: node.attr for node in nodes if isinstance(node, ast.Attribute)}
        for node in nodes:
            if isinstance(node, ast.Name) and node.id in names_of_csa:
                yield 0, f"csa.{attributes.get(node, '*')}"


def is_ours(name: str) -> bool:
    """Whether a module or a target belongs to this project."""
    return name.partition(".")[0] in OUR_PACKAGES


@cache
def library_folders() -> tuple[str, ...]:
    """Where Python and its packages are installed. Each ends with a separator."""
    folders = [sysconfig.get_path(name) for name in ("purelib", "platlib", "stdlib", "platstdlib")]
    sites = [*site.getsitepackages(), site.getusersitepackages()]
    added = [folder for folder in sys.path if Path(folder).name in ("site-packages", "dist-packages")]
    return tuple(dict.fromkeys(str(Path(folder) / "_")[:-1] for folder in (*sites, *added, *folders)))


@cache
def _distributions() -> dict[str, list[str]]:
    return dict(metadata.packages_distributions())


@cache
def _published_distributions(package: str) -> tuple[str, ...]:
    """Those of an installed package that came from an index. One from a folder or from git is the user's own."""
    if package in NUMERICAL_LIBRARIES:
        return (NUMERICAL_LIBRARIES[package],)

    def is_published(name: str) -> bool:
        found = metadata.distribution(name)
        return not found.read_text("direct_url.json") or "conda" in (found.read_text("INSTALLER") or "")

    return tuple(filter(is_published, _distributions().get(package, ())))


class Finder:
    """Finds modules as `import` would, with this search path. Each file is read once."""

    def __init__(self, search_path: Sequence[str]) -> None:
        self._search_path = list(search_path)
        self._specs: dict[str, ModuleSpec | None] = {}
        self._sources: dict[Path, Source] = {}
        self._closures: dict[str, Closure] = {}

    def source(self, path: Path) -> Source:
        """The file as it was when it was first asked for."""
        if path not in self._sources:
            self._sources[path] = read_source(path.read_bytes())
        return self._sources[path]

    def file(self, name: str) -> Path | None:
        """A module's file, if it has one."""
        spec = self._spec(name)
        return Path(spec.origin) if spec and spec.origin and Path(spec.origin).is_file() else None

    def _spec(self, name: str) -> ModuleSpec | None:
        if name not in self._specs:
            self._specs[name] = self._search(name)
        return self._specs[name]

    def _search(self, name: str) -> ModuleSpec | None:
        parent, _, last = name.rpartition(".")
        if parent:
            package = self._spec(parent)
            folders = list(package.submodule_search_locations or ()) if package else []
            return PathFinder.find_spec(last, folders) if folders else None
        if name in OUR_PACKAGES:  # They are loaded, so a folder of the user's with such a name cannot stand for them.
            return sys.modules[name].__spec__
        if spec := PathFinder.find_spec(name, self._search_path):
            return spec
        later = sys.meta_path[sys.meta_path.index(PathFinder) + 1 :]  # Editable installs add finders there.
        return next(filter(None, (finder.find_spec(name, None) for finder in later)), None)

    def _libraries_of(self, package: str) -> tuple[str, ...] | None:
        """The distributions that a package comes from: none for Python's own, and None if it is no library."""
        if package in OUR_PACKAGES:
            return None
        spec = self._spec(package)
        if spec is None or package in sys.builtin_module_names:
            return ()
        location = spec.origin or next(iter(spec.submodule_search_locations or ()), "")
        if not location.startswith(library_folders()):
            return None
        return () if package in sys.stdlib_module_names else _published_distributions(package) or None

    def closure(self, target: str) -> Closure:
        """What `target` imports, directly or not, even inside a function."""
        if target not in self._closures:
            self._closures[target] = self._follow(target)
        return self._closures[target]

    def _follow(self, target: str) -> Closure:
        closure = Closure()
        seen = {"", *_NOT_DECIDING}
        pending = [target]
        if is_reference(target):
            pending = [name for snapshot in snapshots_in(target).values() for name in sorted(snapshot.imports)]
        while pending:
            name = pending.pop()
            if name in seen:
                continue
            seen.add(name)
            package = name.partition(".")[0]
            libraries = self._libraries_of(package)
            closure.libraries.update(libraries or ())
            # A plug-in's package is followed even if it came from an index, since its author may edit it in place.
            is_plug_in = package == target.partition(".")[0] and package not in NUMERICAL_LIBRARIES
            if libraries is not None and not is_plug_in:
                continue
            parent, _, last = name.rpartition(".")
            pending.append(parent)
            if parent == "csa":  # That package only hands names on, so only the ones in use are followed.
                pending += [each for each in self._imported_by("csa") if last in ("*", each.rpartition(".")[2])]
            if path := self.file(name):
                closure.modules[name] = path
                pending += [] if name == "csa" else self._imported_by(name)
        return closure

    def _imported_by(self, name: str) -> Iterator[str]:
        spec = self._spec(name)
        assert spec is not None
        package = name.split(".") if spec.submodule_search_locations is not None else name.split(".")[:-1]
        for dots, text in self.source(Path(str(spec.origin))).imports:
            imported = ".".join([*package[: len(package) - dots + 1], text]) if dots else text
            if not is_ours(name) or is_ours(imported) or imported.startswith(_OUR_OPTIONAL_LIBRARIES):
                yield imported
