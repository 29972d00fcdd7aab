"""Find the source files behind a module, and what they import, without running any of them."""

import ast
import hashlib
import site
import sys
import sysconfig
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from importlib import metadata
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from typing import NamedTuple

OUR_PACKAGES = ("csa", "csa_experiments")
# These are imported on demand by modules that decide results, and decide none themselves.
_NOT_DECIDING = ("csa.plots", "csa_experiments")


class Source(NamedTuple):
    digest: str
    imports: tuple[tuple[int, str], ...]  # Each with its number of leading dots.


@lru_cache(maxsize=1024)
def read_source(content: bytes) -> Source:
    """Comments, docstrings and layout do not enter the digest. A file that is no Python counts byte for byte."""
    try:
        tree = ast.parse(content)
    except (SyntaxError, ValueError):
        return Source(hashlib.sha256(content).hexdigest()[:16], ())
    imports: list[tuple[int, str]] = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            imports += [(0, alias.name) for alias in node.names]
        elif isinstance(node, ast.ImportFrom):  # What is imported from a package may be a module.
            imports += [(node.level, f"{node.module or ''}.{alias.name}".lstrip(".")) for alias in node.names]
        elif isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef) and ast.get_docstring(node) is not None:
            del node.body[0]
    return Source(hashlib.sha256(ast.dump(tree).encode()).hexdigest()[:16], tuple(imports))


@cache
def library_folders() -> tuple[str, ...]:
    folders = [sysconfig.get_path(name) for name in ("purelib", "platlib", "stdlib", "platstdlib")]
    sites = [*site.getsitepackages(), site.getusersitepackages()]
    added = [folder for folder in sys.path if Path(folder).name in ("site-packages", "dist-packages")]
    return tuple(dict.fromkeys(str(Path(folder) / "_")[:-1] for folder in (*sites, *added, *folders)))


@cache
def _distributions() -> dict[str, list[str]]:
    return dict(metadata.packages_distributions())


@cache
def _is_published(package: str) -> bool:
    """Whether an installed package came from an index. One installed from a folder or from git is the user's own."""
    found = [metadata.distribution(name) for name in _distributions().get(package, ())]
    return any(
        not each.read_text("direct_url.json") or "conda" in (each.read_text("INSTALLER") or "") for each in found
    )


class Finder:
    """Finds modules as `import` would, with this search path."""

    def __init__(self, search_path: Sequence[str]) -> None:
        self._search_path = list(search_path)
        self._specs: dict[str, ModuleSpec | None] = {}

    def find(self, name: str) -> ModuleSpec | None:
        if name not in self._specs:
            self._specs[name] = self._find(name)
        return self._specs[name]

    def _find(self, name: str) -> ModuleSpec | None:
        parent, _, last = name.rpartition(".")
        if parent:
            package = self.find(parent)
            folders = list(package.submodule_search_locations or ()) if package else []
            return PathFinder.find_spec(last, folders) if folders else None
        if spec := PathFinder.find_spec(name, self._search_path):
            return spec
        later = sys.meta_path[sys.meta_path.index(PathFinder) + 1 :]  # Editable installs add finders there.
        return next(filter(None, (finder.find_spec(name, None) for finder in later)), None)

    def _is_library(self, package: str) -> bool:
        spec = self.find(package)
        if spec is None or package in sys.builtin_module_names:
            return True
        location = spec.origin or next(iter(spec.submodule_search_locations or ()), "")
        if not location.startswith(library_folders()):
            return False
        return package in (*sys.stdlib_module_names, "numpy", "scipy") or _is_published(package)

    def closure(self, target: str) -> dict[str, Path]:
        """The file of every module, ours or the user's, that importing `target` may run; even inside a function."""
        files: dict[str, Path] = {}
        own, seen, pending = (*OUR_PACKAGES, target.partition(".")[0]), set(_NOT_DECIDING), [target]
        while pending:
            name = pending.pop()
            if name in seen or not name:
                continue
            seen.add(name)
            package = name.partition(".")[0]
            if package not in own and self._is_library(package):
                continue
            pending.append(name.rpartition(".")[0])
            spec = self.find(name)
            if spec is not None and spec.origin is not None and Path(spec.origin).is_file():
                files[name] = Path(spec.origin)
                imported = self._imported_by(name, spec)
                # Our modules import no module of the user's, which spares us the look-up of their libraries.
                pending += [each for each in imported if package not in OUR_PACKAGES or is_ours(each)]
        return files

    @staticmethod
    def _imported_by(name: str, spec: ModuleSpec) -> Iterator[str]:
        package = name.split(".") if spec.submodule_search_locations is not None else name.split(".")[:-1]
        for dots, imported in read_source(Path(str(spec.origin)).read_bytes()).imports:
            yield ".".join([*package[: len(package) - dots + 1], imported]) if dots else imported


def is_ours(name: str) -> bool:
    return name.partition(".")[0] in OUR_PACKAGES
