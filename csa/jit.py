"""The decorators that compile our kernels."""

import contextlib
import re
import zlib
from collections.abc import Callable, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar, cast

import llvmlite.binding
import numba
import numpy as np
from numba.extending import overload

Function = TypeVar("Function", bound=Callable[..., Any])

# Reordering sums lets them vectorise. The rest of fast-math is left off: kernels rely on inf and NaN.
_OPTIONS: dict[str, Any] = {
    "fastmath": {"reassoc", "contract"},
    "error_model": "numpy",
    "nogil": True,
    "no_cfunc_wrapper": True,
}
_DISABLED = bool(numba.config.DISABLE_JIT)  # type: ignore[attr-defined]
# `_nrt` switches off reference counting, which would cost more than many a step. It has no public counterpart.
_INNER_OPTIONS: Any = _OPTIONS | {"no_cpython_wrapper": True, "_nrt": False}


@cache
def _digest(folder: Path) -> int:
    sources = (path.read_bytes() for path in sorted(folder.glob("*.py")))
    return zlib.crc32(b"".join(source for source in sources if re.search(rb"^@(kernel|inner)", source, re.MULTILINE)))


@cache
def processor_tag() -> str:
    """Names the kind of processor that numba compiles for, to keep apart the caches of nodes that share a disk.

    numba numbers a function's files without a lock. Two nodes that compile at once can take the same number, and one
    then loads instructions that it does not have.
    """
    description = [llvmlite.binding.get_host_cpu_name()]
    with contextlib.suppress(RuntimeError):  # LLVM cannot list them on every platform.
        description.append(llvmlite.binding.get_host_cpu_features().flatten())
    description += [str(getattr(numba.config, name)) for name in ("CPU_NAME", "CPU_FEATURES", "ENABLE_AVX")]
    return f"{zlib.crc32(' '.join(description).encode()):08x}"


def _forgivingly(disk: Any, method: Callable[..., Any], *arguments: Any) -> Any:
    """Load from or save to numba's cache of one function. If that is damaged or unwritable, it costs a compilation."""
    try:
        return method(*arguments)
    except Exception:  # Unpickling a damaged file can raise nearly anything.
        # Empty the index, which may point to code that is damaged or was never saved. The next save mends the cache.
        with contextlib.suppress(OSError):
            disk.flush()
        return None


def kernel(function: Function) -> Function:
    """Compile `function` on first use, and keep the result on disk where any cache folder is writable."""
    if _DISABLED:  # Compiled code passes through inf and NaN in silence, so with NUMBA_DISABLE_JIT=1 this must too.
        return np.errstate(all="ignore")(function)
    # numba checks only a function's own file, and would keep old code from the kernels it calls in other files.
    function.__qualname__ += f"_{_digest(Path(function.__code__.co_filename).parent):08x}_{processor_tag()}"
    try:
        compiled = numba.njit(cache=True, **_OPTIONS)(function)
    except (RuntimeError, OSError):  # Neither the package's folder nor the user's cache folder is writable.
        return cast(Function, numba.njit(**_OPTIONS)(function))
    # numba has no public hook for errors of its cache. Should this attribute go, only the forgiveness is lost.
    if disk := getattr(compiled, "_cache", None):
        disk.load_overload = partial(_forgivingly, disk, disk.load_overload)
        disk.save_overload = partial(_forgivingly, disk, disk.save_overload)
    return cast(Function, compiled)


def inner(function: Function) -> Function:
    """A step that only kernels may call, and that allocates nothing: it needs no entry point or reference counts."""
    return cast(Function, numba.njit(**_INNER_OPTIONS)(function))


def dispatch_on_type(steps: Mapping[type, Callable[..., Any]]) -> Callable[..., Any]:
    """For kernels: the step that this table gives for the class of the first argument, a named tuple.

    The choice is made at compile time. Passing the step as an argument would do the same, but cannot be cached.
    """

    def step(state: Any, *arguments: Any) -> Any:  # It runs only when compilation is disabled.
        return steps[type(state)](state, *arguments)

    def choose(state: Any, *arguments: Any) -> Any:
        chosen = steps[state.instance_class]
        return lambda state, *arguments: chosen(state, *arguments)

    overload(step, strict=False, jit_options=_INNER_OPTIONS)(choose)
    return step
