"""Keep a task free of what earlier ones left in the user's modules: old code, variables and random generators."""

import os
import sys
import zlib
from collections import deque
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from functools import partial
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pathlib import Path
from types import CellType, CodeType, FunctionType, ModuleType, SimpleNamespace
from typing import Any
from unittest.mock import patch

import numpy as np
from numba.core.caching import Cache, CacheImpl

from csa.jit import processor_tag

from ..trials.generators import generators_in, reachable, reseed_named, seeded_globals
from ..trials.settings import clear_caches
from .sources import Code, Finder, installed_folders

_CONTAINERS = (dict, list, tuple, set, deque, SimpleNamespace, CellType, partial)


class _SourceLoader(SourceFileLoader):
    def __init__(self, name: str, path: str, modules: "UserModules") -> None:
        super().__init__(name, path)
        self._modules = modules

    def get_code(self, fullname: str) -> CodeType:
        """The very text that the fingerprint describes. Cached bytecode may be that of an earlier text."""
        return self.source_to_code(self._modules.finder.content(Path(self.path)), self.path)

    def exec_module(self, module: ModuleType) -> None:
        with self._modules.importing(module):
            super().exec_module(module)


class UserModules:
    """The user's modules, as the tasks of one process have imported them from their source."""

    def __init__(self, finder: Finder, *, in_worker: bool) -> None:
        self.finder = finder
        self._in_worker = in_worker
        self._imported: dict[str, dict[str, list[Any]]] = {}  # For each module, the generators in each variable.
        self._of_models: set[str] = set()
        self._loading: list[ModuleType] = []  # The one that is being imported, and those that it has imported.
        self._put_aside: dict[str, ModuleType] = {}

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        """The import system's hook."""
        spec = PathFinder.find_spec(name, path, target)
        if spec is not None and isinstance(spec.loader, SourceFileLoader) and _is_users(spec.loader.path):
            spec.loader = _SourceLoader(name, spec.loader.path, self)
        return spec

    @contextmanager
    def importing(self, module: ModuleType) -> Iterator[None]:
        """What a module draws on import is the same in every worker, and a seed that it sets reaches no trial."""
        self._loading.append(module)
        if len(self._loading) > 1:
            yield
            return
        try:
            with seeded_globals(0):
                yield
        finally:
            loaded, self._loading = self._loading, []
            for each in loaded:
                self._imported[each.__name__] = {name: generators_in(value) for name, value in _variables(each).items()}

    @contextmanager
    def in_use(self, code: Code) -> Iterator[None]:
        """For a task that runs this code.

        The caller's process may hold older versions of its modules. Those give way during the task, and then come back.
        """
        packages = {name.partition(".")[0] for name, file in code.files.items() if _is_users(str(file))} - {"__main__"}
        callers = {} if self._in_worker else _take_modules(packages, self._imported)
        sys.modules.update(self._put_aside)
        sys.meta_path.insert(sys.meta_path.index(PathFinder), self)
        try:
            yield
        finally:
            sys.meta_path.remove(self)
            if not self._in_worker:
                self._put_aside = _take_modules(packages, self._imported)
                sys.modules.update(callers)

    @contextmanager
    def discarding_changes(self, code: Code, model: Code) -> Iterator[None]:
        """If the block changes a variable that the model does not use, the next task imports the modules again."""
        self._of_models.update(model.files)
        names = code.files.keys() & self._imported.keys() & sys.modules.keys()
        before = {name: self._state(name, model) for name in names}
        try:
            yield
        finally:
            changed = {name for name in names if self._state(name, model)[1] != before[name][1]}
            if changed & self._of_models:  # The model shares that module, so it is built again too.
                self._of_models.clear()
                clear_caches()
            for name in self._imported.keys() - self._of_models if changed else ():
                del self._imported[name]
                sys.modules.pop(name, None)

    def _state(self, module: str, model: Code) -> tuple[list[Any], list[int]]:
        """The objects that a module's variables hold, which keeps their ids in use; and those ids, or checksums."""

        def is_own(value: Any) -> bool:  # The insides of a library's objects are the library's affair.
            is_definition = isinstance(value, type | FunctionType)
            return (
                isinstance(value, _CONTAINERS) or (value if is_definition else type(value)).__module__ in self._imported
            )

        of_model = model.variables if module in model.files else ()
        values = [value for name, value in _variables(sys.modules[module]).items() if name not in of_model]
        held = reachable(values, is_own)[1:]
        return held, [zlib.crc32(each.tobytes()) if type(each) is np.ndarray else id(each) for each in held]

    def reseed_generators(self, seed: int) -> None:
        """A generator that a module made on import would give every worker, and every resumed run, the same numbers."""
        for variables in self._imported.values():
            for name, generators in variables.items():
                reseed_named(generators, seed, name)


def _variables(module: ModuleType) -> dict[str, Any]:
    return {name: value for name, value in vars(module).items() if name[:2] != "__" and type(value) is not ModuleType}


def _is_users(file: str) -> bool:
    return not os.path.abspath(file).startswith(installed_folders())


def _take_modules(packages: Collection[str], names: Collection[str]) -> dict[str, ModuleType]:
    """Remove modules from `sys.modules`. Compiled ones stay, since they cannot be loaded twice."""
    taken = [name for name in sys.modules if name in names or name.partition(".")[0] in packages]
    sources = [name for name in taken if (getattr(sys.modules[name], "__file__", None) or ".py").endswith(".py")]
    return {name: sys.modules.pop(name) for name in sources}


@contextmanager
def numba_cache_keyed_by(fingerprint: Callable[[], str]) -> Iterator[None]:
    """Make numba's disk cache of the user's functions depend on this digest too, and on the processor.

    numba checks a cached function against its own file alone, and not against the helpers and the data that it has
    compiled in. It has no public hook for that. Its cache folder is no remedy, since it is fixed before data are read.
    """
    index_key, filename_base = Cache._index_key, CacheImpl.get_filename_base  # type: ignore[attr-defined] # noqa: SLF001

    def with_fingerprint(cache: Any, *arguments: Any) -> Any:
        is_ours = cache._py_func.__module__.startswith(("csa.", "csa_experiments.", "numba."))  # noqa: SLF001
        return index_key(cache, *arguments) if is_ours else (index_key(cache, *arguments), fingerprint())

    def with_processor(cache: Any, name: str, *arguments: Any) -> str:
        suffix = f"_{processor_tag()}"
        return filename_base(cache, name.removesuffix(suffix) + suffix, *arguments)

    with (
        patch.object(Cache, "_index_key", with_fingerprint),
        patch.object(CacheImpl, "get_filename_base", with_processor),
    ):
        yield
