"""The random generators that a plug-in may use in place of its `rng`. Each trial seeds all of them."""

import functools
import random
import zlib
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import CellType, FunctionType, MethodType, ModuleType
from typing import Any

import numpy as np

from csa.jit import kernel

GENERATORS = (np.random.Generator, np.random.RandomState, random.Random)
_GLOBAL_GENERATORS = (np.random.random.__self__, random.random.__self__)  # type: ignore[attr-defined]


@contextmanager
def seeded_globals(seed: int) -> Iterator[None]:
    """Seed the global generators of numpy and of Python, and put their states back afterwards."""
    numpy_state = np.random.get_state(legacy=False)  # noqa: NPY002 - these are the generators that a plug-in may use.
    python_state = random.getstate()
    np.random.seed(np.random.SeedSequence(seed).generate_state(4))  # noqa: NPY002
    random.seed(seed)
    try:
        yield
    finally:
        np.random.set_state(numpy_state)  # noqa: NPY002
        random.setstate(python_state)


@kernel
def seed_compiled_code(seed: int) -> None:
    """Inside a function that numba compiles, `np.random` and `random` are generators of numba's own."""
    np.random.seed(seed)  # noqa: NPY002
    random.seed(seed + 1)


def reseed(generator: Any, *entropy: int) -> None:
    """Seed a generator in place, and with it the children that it spawns, as scipy's `qmc` engines ask it to."""
    if isinstance(generator, np.random.Generator):
        generator.bit_generator.__init__(list(entropy))  # type: ignore[misc]
    else:
        generator.seed(int(np.random.SeedSequence(entropy).generate_state(1)[0]))


def reseed_named(generators: list[Any], seed: int, name: str) -> None:
    """Seed the generators that a variable or a plug-in of this name holds."""
    for position, generator in enumerate(generators):
        reseed(generator, seed, zlib.crc32(name.encode()), *([position] if position else []))


def generators_in(value: Any) -> list[Any]:
    """The generators that an object is or holds, other than the global ones, always in the same order."""
    found = [each for each in reachable(value) if issubclass(type(each), GENERATORS)]
    return [each for each in dict.fromkeys(found) if each not in _GLOBAL_GENERATORS]


def reachable(value: Any, is_entered: Callable[[Any], bool] = lambda value: True) -> list[Any]:
    """An object, and all that its containers, attributes, defaults and closures hold. Modules are not entered."""
    found = [value]
    entered: set[int] = set()
    for each in found:
        if id(each) not in entered and type(each) not in (int, float, str) and is_entered(each):
            entered.add(id(each))
            found += _parts(each)
    return found


def _parts(value: Any) -> list[Any]:
    if isinstance(value, dict):
        return list(value.values())
    if isinstance(value, list | tuple | deque):
        return list(value)
    if isinstance(value, set):
        return [None] * len(value)  # Its order differs between processes, so only its size can count.
    if type(value) is FunctionType:
        return [value.__defaults__, value.__kwdefaults__, value.__closure__, vars(value)]
    if type(value) is CellType:
        return [] if value == CellType() else [value.cell_contents]
    if type(value) is MethodType:
        return [value.__self__]
    if type(value) is functools.partial:
        return [value.func, value.args, value.keywords]
    if isinstance(value, type):
        return list(vars(value).values())
    return [] if isinstance(value, ModuleType) else [getattr(value, "__dict__", None), type(value)]
