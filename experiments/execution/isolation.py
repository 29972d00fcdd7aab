"""Keep a task free of the state that earlier ones left behind: old code, and random generators that live in modules."""

import os
import random
import sys
import zlib
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import CodeType, ModuleType
from typing import Any

import numpy as np
from numba.core.caching import Cache, CacheImpl

from csa.jit import processor_tag

from ..trials.plugins import seeded_globals
from .tracing import installed_folders


class _SourceLoader(SourceFileLoader):
    depth = 0  # How many of the user's modules are being imported, one inside the other.

    def get_code(self, fullname: str) -> CodeType:
        """Python takes cached bytecode for current if the source has kept its size and its time, to the second."""
        return self.source_to_code(self.get_data(self.path), self.path)

    def exec_module(self, module: ModuleType) -> None:
        """What a module draws on import is the same in every worker, and a seed that it sets reaches no trial."""
        if _SourceLoader.depth:
            super().exec_module(module)
            return
        _SourceLoader.depth += 1
        try:
            with seeded_globals(0):
                super().exec_module(module)
        finally:
            _SourceLoader.depth -= 1


class UserModules:
    """The user's modules, as the tasks of one process have imported them from their source."""

    def __init__(self, *, in_worker: bool) -> None:
        self._in_worker = in_worker
        self._names: set[str] = set()
        self._put_aside: dict[str, ModuleType] = {}

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        """The import system's hook."""
        spec = PathFinder.find_spec(name, path, target)
        if spec is not None and isinstance(spec.loader, SourceFileLoader) and _is_users(spec.loader.path):
            spec.loader = _SourceLoader(name, spec.loader.path)
            self._names.add(name)
        return spec

    @contextmanager
    def in_use(self, modules: dict[str, str]) -> Iterator[None]:
        """For a task that imports these modules, which are given by their files.

        The caller's process may hold older versions of them. Those give way during the task, and come back after it.
        """
        packages = {name.partition(".")[0] for file, name in modules.items() if _is_users(file)} - {"__main__"}
        callers = {} if self._in_worker else _take_modules(packages, self._names)
        sys.modules.update(self._put_aside)
        sys.meta_path.insert(sys.meta_path.index(PathFinder), self)
        try:
            yield
        finally:
            sys.meta_path.remove(self)
            if not self._in_worker:
                self._put_aside = _take_modules(packages, self._names | self._put_aside.keys())
                sys.modules.update(callers)

    def reseed_generators(self, seed: int, of_objects: Sequence[Any]) -> None:
        """A generator that a module made on import would give every worker, and every resumed run, the same numbers."""
        for position, generator in enumerate(of_objects):
            _reseed(generator, [seed, position])
        for module in self._names & sys.modules.keys():
            for name, value in list(vars(sys.modules[module]).items()):
                if issubclass(type(value), np.random.Generator | np.random.RandomState | random.Random):
                    _reseed(value, [seed, zlib.crc32(name.encode())])


def _is_users(file: str) -> bool:
    return not os.path.abspath(file).startswith(installed_folders())


def _take_modules(packages: Collection[str], names: Collection[str]) -> dict[str, ModuleType]:
    """Remove modules from `sys.modules`. Compiled ones stay, since they cannot be loaded twice."""
    taken = [name for name in sys.modules if name in names or name.partition(".")[0] in packages]
    sources = [name for name in taken if (getattr(sys.modules[name], "__file__", None) or ".py").endswith(".py")]
    return {name: sys.modules.pop(name) for name in sources}


def _reseed(generator: Any, entropy: list[int]) -> None:
    if isinstance(generator, np.random.Generator):
        generator.bit_generator.state = type(generator.bit_generator)(entropy).state
    else:
        generator.seed(int(np.random.SeedSequence(entropy).generate_state(1)[0]))


@contextmanager
def numba_cache_keyed_by(dependencies: Callable[[], str]) -> Iterator[None]:
    """Make numba's disk cache of the user's functions depend on this digest too.

    numba checks a cached function against its own file alone, and not against the helpers and the data that it has
    compiled in. Its cache folder is no remedy: the user's code can change that, and it is fixed before data are read.
    """
    index_key = getattr(Cache, "_index_key", None)

    def with_dependencies(cache: Any, *arguments: Any) -> Any:
        key = index_key(cache, *arguments)  # type: ignore[misc]
        module = cache._py_func.__module__  # noqa: SLF001 - numba has no public hook.
        return key if module.startswith(("csa.", "numba.")) else (key, dependencies())

    # Should that private method go, nothing is loaded from the cache.
    name, method = ("_index_key", with_dependencies) if index_key else ("load_overload", lambda *arguments: None)
    with _replaced(Cache, name, method), _numba_files_by_processor():
        yield


def _numba_files_by_processor() -> AbstractContextManager[None]:
    """Name the user's cache files after the processor, as those of our own kernels are."""
    filename_base = getattr(CacheImpl, "get_filename_base", None)
    if filename_base is None:
        return nullcontext()

    def with_processor(cache: Any, name: str, *arguments: Any) -> str:
        suffix = f"_{processor_tag()}"
        return filename_base(cache, name.removesuffix(suffix) + suffix, *arguments)

    return _replaced(CacheImpl, "get_filename_base", with_processor)


@contextmanager
def _replaced(owner: type, name: str, method: Callable[..., Any]) -> Iterator[None]:
    original = getattr(owner, name)
    setattr(owner, name, method)
    try:
        yield
    finally:
        setattr(owner, name, original)
