"""Take a snapshot of a Python object: a pickle for the workers, and a digest for the fingerprint.

The pickle itself would be a poor digest. It holds file names, line numbers and random ids, and its sets have another
order in each process. So the digest walks over what the pickle holds, and leaves those out.
"""

import dis
import functools
import hashlib
import inspect
import io
import os
import random
import sys
from collections.abc import Iterator
from contextlib import ExitStack, suppress
from importlib.machinery import PathFinder
from types import CodeType, FunctionType, MemberDescriptorType, ModuleType
from typing import Any

import cloudpickle
import numpy as np
from numba.core.dispatcher import Dispatcher

from ..trials.objects import Snapshot

_GENERATORS = (np.random.Generator, np.random.RandomState, random.Random)
_CACHED_FUNCTION = type(functools.cache(len))
# Python, or pickling itself, puts these in a class. None of them changes what it does.
_CLASS_BOOKKEEPING = {
    "__annotate_func__",
    "__annotations_cache__",
    "__classdictcell__",
    "__dict__",
    "__doc__",
    "__firstlineno__",
    "__module__",
    "__slotnames__",
    "__weakref__",
    "_abc_impl",
}
_READS_ENVIRONMENT = frozenset(("environ", "getenv", "expandvars"))


def take_snapshot(value: Any) -> Snapshot:
    """Raises whatever pickling the object raises."""
    walk = _Walk()
    digest = walk.digest(value)
    file = io.BytesIO()
    with ExitStack() as stack:
        for name in walk.private_modules - cloudpickle.list_registry_pickle_by_value():
            cloudpickle.register_pickle_by_value(sys.modules[name])
            stack.callback(cloudpickle.unregister_pickle_by_value, sys.modules[name])
        _Pickler(file).dump((value, walk.generators))
    variables = {text for text in walk.texts if text.isidentifier()} if walk.names & _READS_ENVIRONMENT else set()
    return Snapshot(digest[:16], file.getvalue(), walk.imports(), frozenset(variables))


def is_importable(module_name: str | None) -> bool:
    """Whether another process would import the same module by this name."""
    if module_name is None or module_name == "__main__" or module_name not in sys.modules:
        return False
    package = module_name.partition(".")[0]
    if package in sys.stdlib_module_names:
        return True
    finders: list[Any] = sys.meta_path[sys.meta_path.index(PathFinder) :]  # Editable installs add theirs at the end.
    spec = next(filter(None, (finder.find_spec(package, None) for finder in finders)), None)
    if spec is None:
        return False
    file = getattr(sys.modules[module_name], "__file__", None)
    if file is None:
        return spec.submodule_search_locations is not None
    places = spec.submodule_search_locations or [str(spec.origin)]
    return os.path.realpath(file).startswith(tuple(map(os.path.realpath, places)))


def dotted_name(value: Any) -> str | None:
    """The name by which another process can import a function or a class, if it has one."""
    module = getattr(value, "__module__", None)
    qualified = getattr(value, "__qualname__", None)
    if not isinstance(qualified, str) or not isinstance(module, str):
        return None
    found = sys.modules.get(module)
    for part in qualified.split("."):
        found = getattr(found, part, None)
    return f"{module}.{qualified}" if found is value and is_importable(module) else None


def _global_generator() -> Any:
    """numpy's. Each scipy distribution refers to it."""
    return np.random.random.__self__  # type: ignore[attr-defined]


def _cached(function: Any, parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)


def _special_reduction(value: Any) -> Any:
    """For the objects that cloudpickle would copy though they are global, or look up though they are not."""
    if value is _global_generator():
        return _global_generator, ()
    if isinstance(value, _CACHED_FUNCTION) and dotted_name(value) is None:
        return _cached, (value.__wrapped__, value.cache_parameters())
    if isinstance(value, functools.cached_property):  # Before Python 3.12 it holds a lock.
        return functools.cached_property, (value.func,), {"attrname": value.attrname}
    return None


class _Pickler(cloudpickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        return _special_reduction(value) or super().reducer_override(value)


def _instructions(code: CodeType) -> Iterator[dis.Instruction]:
    """Those of the code, and of the functions and comprehensions inside it."""
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _instructions(constant)


class _Walk:
    """Visits all that an object refers to. What another process would import is noted, and not entered."""

    def __init__(self) -> None:
        self.generators: list[Any] = []
        self.private_modules: set[str] = set()  # No other process can import these.
        self.names: set[str] = set()  # The globals and attributes that the code mentions.
        self.texts: set[str] = set()
        self._modules: set[str] = set()
        self._imported: set[str] = set()
        self._visited: dict[int, tuple[Any, str]] = {}  # Each object is kept, so that its id is not used again.

    def imports(self) -> frozenset[str]:
        """Any name in the code may be one that it takes from a module."""
        taken = {f"{module}.{name}" for module in self._modules for name in self.names}
        inner = {name for name in list(sys.modules) if self._is_reached(name)}
        return frozenset(self._imported | self._modules | taken | inner)

    def _is_reached(self, name: str) -> bool:
        parent, _, last = name.rpartition(".")
        return last in self.names and (parent in self._modules or self._is_reached(parent))

    def digest(self, value: Any) -> str:
        if value is None or type(value) in (bool, int, float, complex, str):
            if isinstance(value, str):
                self.texts.add(value)
            return repr(value)
        if id(value) not in self._visited:
            self._visited[id(value)] = value, f"cycle {len(self._visited)}"
            self._visited[id(value)] = value, hashlib.sha256(self._content(value)).hexdigest()
        return self._visited[id(value)][1]

    def _content(self, value: Any) -> bytes:
        if type(value) in (bytes, bytearray):
            return type(value).__name__.encode() + b":" + value
        if type(value) is np.ndarray and not value.dtype.hasobject:
            return repr((value.dtype, value.shape)).encode() + value.tobytes()
        digests = [self.digest(part) for part in self._referents(value)]
        if isinstance(value, set | frozenset):
            digests.sort()
        return repr((type(value).__name__, digests)).encode()

    def _referents(self, value: Any) -> list[Any]:
        if type(value) in (list, tuple):
            return list(value)
        if type(value) in (set, frozenset):
            return sorted(value, key=lambda each: each if isinstance(each, str) else "")
        if type(value) is dict:
            return [part for item in value.items() for part in item]
        if isinstance(value, CodeType):
            return self._code_referents(value)
        if isinstance(value, ModuleType):
            return self._module_referents(value)
        if isinstance(value, FunctionType | type) and (name := dotted_name(value)):
            self._imported.add(name)
            return [name]
        if isinstance(value, FunctionType):
            return self._function_referents(value)
        if isinstance(value, type):
            return self._class_referents(value)
        if isinstance(value, Dispatcher):  # Its pickle holds a random id, and the types that it has been called with.
            return [value.py_func, dict(sorted(value.targetoptions.items())), value.locals]
        return self._reduction(value)

    def _reduction(self, value: Any) -> list[Any]:
        if isinstance(value, _GENERATORS) and value is not _global_generator():
            self.generators.append(value)
        reducer = _Pickler.dispatch_table.get(type(value))
        reduced = _special_reduction(value) or (reducer(value) if reducer else value.__reduce_ex__(4))
        if isinstance(reduced, str):  # It is pickled by this name.
            module = getattr(value, "__module__", None) or type(value).__module__
            self._imported.add(f"{module}.{reduced}")
            return [module, reduced]
        return [list(part) if isinstance(part, Iterator) else part for part in reduced]

    def _note_private(self, module: str | None) -> None:
        if module in sys.modules and module != "__main__" and not is_importable(module):
            self.private_modules.add(str(module))

    def _module_referents(self, module: ModuleType) -> list[Any]:
        if is_importable(module.__name__):
            self._modules.add(module.__name__)
            return [module.__name__]
        if module.__name__ == "__main__":
            raise TypeError("it refers to the module __main__, which a worker lacks")
        self._note_private(module.__name__)
        return [{name: value for name, value in vars(module).items() if not name.startswith("__")}]

    def _class_referents(self, cls: type) -> list[Any]:
        if cls.__module__ == "builtins":  # Such as the type of functions, which has no importable name.
            return [cls.__name__]
        self._note_private(cls.__module__)
        attributes = {name: vars(cls)[name] for name in sorted(vars(cls).keys() - _CLASS_BOOKKEEPING)}
        if vars(cls).get("__annotate_func__"):  # From Python 3.14, a function stands for them. It holds line numbers.
            with suppress(NameError):
                attributes["__annotations__"] = inspect.get_annotations(cls)
        without_slots = {name: each for name, each in attributes.items() if not isinstance(each, MemberDescriptorType)}
        return [cls.__name__, type(cls), cls.__bases__, without_slots]

    def _function_referents(self, function: FunctionType) -> list[Any]:
        self._note_private(function.__module__)
        instructions = _instructions(function.__code__)
        names = sorted({each.argval for each in instructions if each.opname in ("LOAD_GLOBAL", "LOAD_NAME")})
        used_globals = {name: function.__globals__[name] for name in names if name in function.__globals__}
        defaults = [function.__defaults__, function.__kwdefaults__]
        return [function.__code__, defaults, closure_values(function), used_globals, vars(function)]

    def _code_referents(self, code: CodeType) -> list[Any]:
        """Comments, docstrings and the place in a file or cell do not enter."""
        self.names.update(code.co_names)
        steps: list[Any] = []
        for each in dis.get_instructions(code):
            if (each.opname, each.argval) == ("STORE_NAME", "__firstlineno__"):
                del steps[-3:]  # From Python 3.13, the body of a class has just loaded its line number.
            # `dis` does not look up every kind of constant, such as the keywords of a call in Python 3.11.
            argument = code.co_consts[each.arg or 0] if each.opcode in dis.hasconst else each.argval
            steps += [each.opname, argument, None if each.opcode in dis.hasconst else each.arg]
            if each.opname == "IMPORT_NAME":
                self._modules.update((each.argval, each.argval.partition(".")[0]))
        counts = [code.co_argcount, code.co_posonlyargcount, code.co_kwonlyargcount, code.co_flags]
        return [*counts, code.co_varnames, code.co_exceptiontable, *steps]


def closure_values(function: FunctionType) -> dict[str, Any]:
    """The values that a function has from the one that made it, by name."""
    values = {}
    for name, cell in zip(function.__code__.co_freevars, function.__closure__ or (), strict=True):
        try:
            values[name] = cell.cell_contents
        except ValueError:  # It has no value yet.
            continue
    return values
