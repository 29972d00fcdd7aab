"""The decorators that compile our kernels."""

import re
import sys
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.extending import overload

Function = TypeVar("Function", bound=Callable[..., Any])

# Reordering sums lets them vectorise. The rest of fast-math is left off: kernels rely on inf and NaN.
_OPTIONS: dict[str, Any] = {
    "fastmath": {"reassoc", "contract"},
    "error_model": "numpy",
    "nogil": True,
    "no_cfunc_wrapper": True,
}
_INNER_OPTIONS: Any = _OPTIONS | {"no_cpython_wrapper": True, "_nrt": False}


@cache
def _digest(folder: Path) -> int:
    sources = (path.read_bytes() for path in sorted(folder.glob("*.py")))
    return zlib.crc32(b"".join(source for source in sources if re.search(rb"^@(kernel|inner)", source, re.MULTILINE)))


def kernel(function: Function) -> Function:
    """Compile `function` on first use, and keep the result on disk where any cache folder is writable."""
    # numba checks only a function's own file, and would keep old code from the kernels it calls in other files.
    function.__qualname__ += f"_{_digest(Path(function.__code__.co_filename).parent):08x}"
    try:
        return cast(Function, numba.njit(cache=True, **_OPTIONS)(function))
    except RuntimeError:  # Neither the package's folder nor the user's cache folder is writable.
        return cast(Function, numba.njit(**_OPTIONS)(function))


def inner(function: Function) -> Function:
    """A step that only kernels may call, and that allocates nothing: it needs no entry point or reference counts."""
    return cast(Function, numba.njit(**_INNER_OPTIONS)(function))


def by_state(name: str) -> Callable[..., Any]:
    """For kernels: the step of this name from the module that defines the named tuple in the first argument.

    The choice is made at compile time. Passing the step as an argument would do the same, but cannot be cached.
    """

    def step(state: Any, *arguments: Any) -> Any:
        raise NotImplementedError(f"{name} can be called only from a kernel")

    def choose(state: Any, *arguments: Any) -> Any:
        chosen = getattr(sys.modules[state.instance_class.__module__], name)
        return lambda state, *arguments: chosen(state, *arguments)

    overload(step, strict=False, jit_options=_INNER_OPTIONS)(choose)
    return step
